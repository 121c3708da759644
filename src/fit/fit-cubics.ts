import { findCorners, jointAt } from './joints.js';
import { Polyline, type PointLike } from './polyline.js';
import { SpanFitter, type Span } from './span-fitter.js';

/** A cubic Bézier curve: its start, two control points and its end. */
export type Cubic = [PointLike, PointLike, PointLike, PointLike];

/** A tolerance below this share of the largest coordinate is lost in the rounding of doubles. */
const FINEST_TOLERANCE = 1e-11;
/** Beyond this a handle could overflow. */
const LARGEST_COORDINATE = 1e300;
/** Longer runs of samples are split near their middle and not merged, to keep time near linear. */
const LONG_RUN = 512;

/**
 * Fits a chain of cubic Bézier curves to the samples of a drawn line. Corners stay sharp, and
 * elsewhere neighbouring curves share a tangent.
 *
 * No sample is farther than `tolerance` from the curves, and no part of the curves is farther than
 * that from the polyline through the samples. Fewer than two distinct points give no curves.
 *
 * @param tolerance A distance in the points' units. Zero gives the polyline itself.
 * @throws RangeError if a point is not finite, or the tolerance is negative or NaN.
 */
export function fitCubics(points: ArrayLike<PointLike>, tolerance: number): Cubic[] {
  if (typeof tolerance !== 'number' || !(tolerance >= 0)) {
    throw new RangeError(`The tolerance must be a distance of 0 or more, not ${tolerance}.`);
  }
  const samples = distinctSamples(points);
  if (samples.length < 2) return [];

  let largest = 0;
  for (const { x, y } of samples) largest = Math.max(largest, Math.abs(x), Math.abs(y));
  if (tolerance <= largest * FINEST_TOLERANCE || largest > LARGEST_COORDINATE) {
    return samples.slice(1).map((end, i) => straightCubic(samples[i], end));
  }

  const unit = Math.min(tolerance, largest * 1000);
  return fitSpans(new Polyline(samples, unit)).map(({ from, to, handleOut, handleIn }) => {
    const start = samples[from.index];
    const end = samples[to.index];
    return [
      { x: start.x, y: start.y },
      { x: start.x + handleOut.x * unit, y: start.y + handleOut.y * unit },
      { x: end.x + handleIn.x * unit, y: end.y + handleIn.y * unit },
      { x: end.x, y: end.y },
    ];
  });
}

/** Fits from corner to corner, splitting a run at its worst sample until each piece fits. */
function fitSpans(line: Polyline): Span[] {
  const fitter = new SpanFitter(line);
  const spans: Span[] = [];
  const [start, ...corners] = findCorners(line);
  const ahead = corners.reverse();
  let from = start;
  while (ahead.length > 0) {
    const to = ahead[ahead.length - 1];
    const span = fitter.fit(from, to);
    if (!span) {
      const count = to.index - from.index;
      const margin = count > LONG_RUN ? count >> 2 : 1;
      const split = Math.min(Math.max(fitter.worst, from.index + margin), to.index - margin);
      ahead.push(jointAt(line, split));
      continue;
    }
    // A split made for a longer run is often needless once its neighbours are known.
    const before = spans.at(-1);
    const mayMerge = before && from.tangent && to.index - before.from.index <= LONG_RUN;
    const merged = mayMerge && fitter.fit(before.from, to);
    if (merged) spans.pop();
    spans.push(merged || span);
    from = to;
    ahead.pop();
  }
  return spans;
}

function distinctSamples(points: ArrayLike<PointLike>): PointLike[] {
  const samples: PointLike[] = [];
  for (let i = 0; i < points.length; i++) {
    const point = points[i];
    if (!Number.isFinite(point?.x) || !Number.isFinite(point.y)) {
      throw new RangeError(
        `Point ${i} must have a finite x and y, not ${point?.x} and ${point?.y}.`,
      );
    }
    if (i === 0 || point.x !== points[i - 1].x || point.y !== points[i - 1].y) samples.push(point);
  }
  return samples;
}

function straightCubic(start: PointLike, end: PointLike): Cubic {
  const dx = end.x / 3 - start.x / 3;
  const dy = end.y / 3 - start.y / 3;
  return [
    { x: start.x, y: start.y },
    { x: start.x + dx, y: start.y + dy },
    { x: end.x - dx, y: end.y - dy },
    { x: end.x, y: end.y },
  ];
}
