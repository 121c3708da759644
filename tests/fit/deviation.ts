import type { Cubic, PointLike } from '../../src/fit/index.js';

export function pointOn([p0, p1, p2, p3]: Cubic, t: number): PointLike {
  const s = 1 - t;
  const at = (axis: 'x' | 'y') =>
    s ** 3 * p0[axis] + 3 * s * s * t * p1[axis] + 3 * s * t * t * p2[axis] + t ** 3 * p3[axis];
  return { x: at('x'), y: at('y') };
}

function distanceToPolyline({ x, y }: PointLike, line: PointLike[]): number {
  let nearest = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [a, b] = [line[i - 1], line[i]];
    const dx = b.x - a.x;
    const dy = b.y - a.y;
    const along = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0;
    const t = Math.min(Math.max(along, 0), 1);
    nearest = Math.min(nearest, (a.x + t * dx - x) ** 2 + (a.y + t * dy - y) ** 2);
  }
  return Math.sqrt(nearest);
}

/**
 * By brute force, the farthest that a sample is from the curves or the curves are from the samples'
 * polyline. The curves are flattened to within `precision`, and the result is as exact as that.
 */
export function deviation(samples: PointLike[], cubics: Cubic[], precision: number): number {
  const curve = cubics.flatMap((cubic) => {
    const bend = (i: number) =>
      Math.hypot(
        cubic[i].x - 2 * cubic[i + 1].x + cubic[i + 2].x,
        cubic[i].y - 2 * cubic[i + 1].y + cubic[i + 2].y,
      );
    const needed = Math.ceil(Math.sqrt((0.75 * Math.max(bend(0), bend(1))) / precision));
    const steps = Math.min(Math.max(needed, 32), 20_000);
    return Array.from({ length: steps + 1 }, (_, step) => pointOn(cubic, step / steps));
  });
  const farthest = (points: PointLike[], line: PointLike[]) =>
    points.reduce((most, point) => Math.max(most, distanceToPolyline(point, line)), 0);
  return Math.max(farthest(samples, curve), farthest(curve, samples));
}
