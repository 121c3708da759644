/** Flash has no dashed lines, so a path is cut into its dashes. */
import type { Cubic } from '../../../fit/index.js';
import { blossom, isStraight, mix } from '../../outline.js';
import { distance, segment, type Subpath } from '../geometry.js';

const STEPS = 48;

/** The lengths of a cubic from its start to each of some even parameters. */
function measure(cubic: Cubic): number[] {
  if (isStraight(cubic)) return [0, distance(cubic[0], cubic[3])];
  const lengths = [0];
  for (let step = 1, last = cubic[0]; step <= STEPS; step++) {
    const point = blossom(cubic, step / STEPS, step / STEPS, step / STEPS);
    lengths.push(lengths[step - 1] + distance(last, point));
    last = point;
  }
  return lengths;
}

export function lengthOfPath(path: Subpath[]): number {
  return path
    .flatMap(({ cubics }) => cubics)
    .reduce((sum, cubic) => sum + measure(cubic).at(-1)!, 0);
}

/** The part of a cubic between two distances along it. */
function cut(cubic: Cubic, lengths: number[], from: number, to: number): Cubic {
  const [s, t] = [from, to].map((length) => {
    const next = lengths.findIndex((other) => other > length);
    if (next <= 0) return next < 0 ? 1 : 0;
    const share = (length - lengths[next - 1]) / (lengths[next] - lengths[next - 1]);
    return (next - 1 + share) / (lengths.length - 1);
  });
  if (isStraight(cubic)) return segment(mix(cubic[0], cubic[3], s), mix(cubic[0], cubic[3], t));
  return [
    blossom(cubic, s, s, s),
    blossom(cubic, s, s, t),
    blossom(cubic, s, t, t),
    blossom(cubic, t, t, t),
  ];
}

/**
 * @param pattern An even number of lengths, of dashes and gaps by turns, with a positive sum.
 * @param shortest The length that a dash of none is given, so that its caps have a direction.
 */
export function dash(
  subpath: Subpath,
  pattern: number[],
  offset: number,
  shortest: number,
): Subpath[] {
  const { cubics, isClosed } = subpath;
  const tables = cubics.map(measure);
  const starts = [0];
  for (const table of tables) starts.push(starts.at(-1)! + table.at(-1)!);
  const total = starts.at(-1)!;
  const period = pattern.reduce((sum, length) => sum + length);

  const dashes: Subpath[] = [];
  let [first, coversStart, coversEnd] = [0, false, false];
  let at = -(((offset % period) + period) % period);
  for (let i = 0; at < total; at += pattern[i++ % pattern.length]) {
    const end = at + Math.max(pattern[i % pattern.length], shortest);
    if (i % 2 === 1 || end <= 0 || end === at) continue;
    if (at <= 0 && end >= total) return [subpath];
    coversStart ||= at <= 0;
    coversEnd = end >= total;
    while (starts[first + 1] <= at) first++;
    const parts: Cubic[] = [];
    for (let j = first; j < cubics.length && starts[j] < end; j++) {
      parts.push(cut(cubics[j], tables[j], at - starts[j], end - starts[j]));
    }
    dashes.push({ cubics: parts, isClosed: false });
  }
  if (isClosed && coversStart && coversEnd && dashes.length > 1) {
    dashes[0].cubics = [...dashes.pop()!.cubics, ...dashes[0].cubics];
  }
  return dashes;
}
