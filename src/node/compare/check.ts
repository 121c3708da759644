/** Judges a rendering by its references, or records it. The command and the matcher share this. */
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { readText, shown, writeWhole } from '../fs/files.js';
import { isBlank, type Pixels } from '../render/pixels.js';
import { decodePng, encodePng, hasCurrentSampling } from '../render/png.js';
import type { Picture, Rendering } from '../render/renderer.js';
import { findDifference } from './difference.js';
import { migrateSampling } from './first-sampling.js';
import { obsoletePictures, picturePath, tracesPath, tracesText } from './references.js';

/** One way in which a program failed, with whatever helps to see it. */
export interface Problem {
  reason: string;
  /** PNG files, which take far less memory than pixels until the report is written. */
  images?: { expected?: Buffer; actual: Buffer; difference?: Buffer };
  traces?: { expected: string; actual: string };
}

/** A picture's problem, which is only a warning if an older rule of sampling is all its cause. */
type Mismatch = Problem & { isOutdated?: boolean };

export interface Verdict {
  problems: Problem[];
  warnings: string[];
  /** The references that were written or removed. */
  changed: string[];
}

const HOW_TO_RECORD = 'To record it, run again with --update.';

/** A clone made without Git LFS holds a few lines of text where each such file should be. */
function lfsPointer(path: string, file: Buffer): string | undefined {
  if (!file.toString('latin1', 0, 64).startsWith('version https://git-lfs.')) return undefined;
  return (
    `The reference ${shown(path)} is a Git LFS pointer, not the file itself. ` +
    'Run `git lfs pull`, or check out with `lfs: true` in CI.'
  );
}

function checkPicture(rendering: Rendering, picture: Picture): Mismatch | undefined {
  const path = picturePath(rendering, picture);
  const lacking = (reason: string): Problem => ({
    reason: `${reason} ${HOW_TO_RECORD}`,
    images: { actual: encodePng(picture) },
  });
  if (!existsSync(path)) return lacking(`There is no reference ${shown(path)}.`);

  const file = readFileSync(path);
  const pointer = lfsPointer(path, file);
  if (pointer) return { reason: pointer, images: { actual: encodePng(picture) } };
  let expected: Pixels;
  try {
    expected = decodePng(file);
  } catch {
    return lacking(`The reference ${shown(path)} is not a whole PNG file.`);
  }
  const { tolerance } = rendering.settings;
  const difference = findDifference(expected, picture, tolerance);
  if (!difference) return undefined;
  if (
    !hasCurrentSampling(file) &&
    !findDifference(migrateSampling(expected, picture), picture, tolerance)
  ) {
    const cause = 'is from an older Twips, which sampled edges differently';
    return { ...lacking(`${shown(path)} ${cause}, and matches but for that.`), isOutdated: true };
  }
  const frame = Array.isArray(rendering.settings.frames) ? `Frame ${picture.frame}: ` : '';
  const blank = isBlank(picture) && !isBlank(expected) ? ' The picture is blank.' : '';
  return {
    reason: frame + difference.reason + blank,
    images: { expected: file, actual: encodePng(picture), difference: encodePng(difference.image) },
  };
}

/** Git and editors change line ends, and may drop the last one. */
function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/(\r\n?|\n)$/, '').split(/\r\n?|\n/);
}

function checkTraces(rendering: Rendering): Problem | undefined {
  const path = tracesPath(rendering);
  const isRecorded = existsSync(path);
  const pointer = isRecorded && lfsPointer(path, readFileSync(path));
  if (pointer) return { reason: pointer };
  let expected: string[];
  try {
    expected = isRecorded ? linesOf(readText(path)) : [];
  } catch (error) {
    return { reason: (error as Error).message };
  }
  // Going through bytes gives a lone surrogate the form that it has in the file.
  const actual = linesOf(Buffer.from(tracesText(rendering.traces)).toString());
  const longer = actual.length > expected.length ? actual : expected;
  const at = longer.findIndex((_, i) => actual[i] !== expected[i]);
  if (at < 0) return undefined;

  const [wanted, got] = [expected[at], actual[at]].map((line) => JSON.stringify(line) ?? 'nothing');
  const reason = isRecorded
    ? `The traces differ at line ${at + 1}: expected ${wanted}, got ${got}.`
    : `There is no reference ${shown(path)} for the traces. ${HOW_TO_RECORD}`;
  return { reason, traces: { expected: expected.join('\n'), actual: actual.join('\n') } };
}

export function check(rendering: Rendering): Verdict {
  const pictures = rendering.pictures.flatMap((picture) => checkPicture(rendering, picture) ?? []);
  const problems = [...pictures.filter(({ isOutdated }) => !isOutdated), checkTraces(rendering)];
  return {
    problems: problems.filter((problem) => problem !== undefined),
    warnings: [
      ...pictures.filter(({ isOutdated }) => isOutdated).map(({ reason }) => reason),
      ...obsoletePictures(rendering).map(
        (path) => `${shown(path)} is no longer used; --update removes it.`,
      ),
    ],
    changed: [],
  };
}

/** Rewrites the references that `check` would fault or warn of, and leaves the others as they are. */
export function record(rendering: Rendering): Verdict {
  const verdict: Verdict = { problems: [], warnings: [], changed: [] };
  const change = (path: string, contents?: string | Buffer): void => {
    if (contents) writeWhole(path, contents);
    else rmSync(path);
    verdict.changed.push(path);
  };
  for (const picture of rendering.pictures) {
    const path = picturePath(rendering, picture);
    const problem = checkPicture(rendering, picture);
    if (problem) change(path, problem.images!.actual);
    if (isBlank(picture)) verdict.warnings.push(`${shown(path)} is blank: all one colour.`);
  }
  if (checkTraces(rendering)) change(tracesPath(rendering), tracesText(rendering.traces));
  for (const path of obsoletePictures(rendering)) change(path);
  return verdict;
}
