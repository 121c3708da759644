import { direction, exceeds, length, type PointLike, type Polyline } from './polyline.js';

/** A sample at which one cubic ends and the next begins. */
export interface Joint {
  readonly index: number;
  /** The direction that both cubics share, or null at a corner or an end. */
  readonly tangent: PointLike | null;
}

// Turns in radians. None is an angle that a pixel grid produces, so none is ever met exactly.
const GENTLE_CORNER = 0.36;
const CORNER = 0.8;
const HAIRPIN = 1.9;

/** The stroke's two ends and the corners between them, in order. */
export function findCorners(line: Polyline): Joint[] {
  const { along, last } = line;
  const tangent = seamTangent(line);
  const joints: Joint[] = [{ index: 0, tangent }];
  let previousSharpness = 0;
  for (let index = 1; index < last; index++) {
    // A hook of a tolerance or two is the pen landing or lifting.
    if (!exceeds(along[index], 2) || !exceeds(along[last] - along[index], 2)) continue;
    const sharpness = cornerSharpness(line, index);
    if (sharpness === 0) continue;

    // Several samples around one corner pass the test, and the sharpest stands for them all.
    if (joints.length > 1 && exceeds(4, along[index] - along[joints[joints.length - 1].index])) {
      if (!exceeds(sharpness, previousSharpness)) continue;
      joints.pop();
    }
    joints.push({ index, tangent: null });
    previousSharpness = sharpness;
  }
  joints.push({ index: last, tangent });
  return joints;
}

/**
 * A corner turns by the same angle however closely one looks, whereas the turn of a bend halves
 * with the reach. The gentler the corner, the more reaches must agree to tell it from jitter.
 * Returns 0 where there is no corner.
 */
function cornerSharpness(line: Polyline, i: number): number {
  const turn = line.turn(i, 4);
  if (turn < GENTLE_CORNER) return 0;
  const close = line.turn(i, 1.5);
  if (close < 0.71 * turn || line.turn(i, 0.4) < Math.min(0.61 * turn, 0.75)) return 0;
  const agreesAt = (reach: number): boolean => Math.abs(line.turn(i, reach) - turn) < 0.19 * turn;
  return turn > CORNER || (agreesAt(12) && agreesAt(32)) ? turn + close : 0;
}

/** The joint at which to split a span: a smooth one, unless the line folds back there. */
export function jointAt(line: Polyline, index: number): Joint {
  if (line.turn(index, 1.5) > HAIRPIN) return { index, tangent: null };
  // Look as far as the line stays nearly straight: the longer the arms, the less jitter counts.
  for (let reach = 16; ; reach /= 2) {
    const back = line.arm(index, -reach);
    const on = line.arm(index, reach);
    if (reach === 2 || exceeds(3, length(back.x + on.x, back.y + on.y))) {
      return { index, tangent: direction(on.x - back.x, on.y - back.y) };
    }
  }
}

/** The shared direction of a stroke that ends where it began, unless it has a corner there. */
function seamTangent(line: Polyline): PointLike | null {
  const { x, y, last } = line;
  if (x[last] !== 0 || y[last] !== 0) return null;
  const back = line.arm(last, -3);
  const on = line.arm(0, 3);
  const cosine = -(back.x * on.x + back.y * on.y) / (length(back.x, back.y) * length(on.x, on.y));
  return cosine > Math.cos(CORNER) ? direction(on.x - back.x, on.y - back.y) : null;
}
