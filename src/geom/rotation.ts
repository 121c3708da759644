import { Vector3D } from './vector-3d.js';

/** A rotation, as the images of the x, y and z axes. */
export type Basis = readonly [Vector3D, Vector3D, Vector3D];

export function unit(vector: Vector3D): Vector3D {
  const copy = new Vector3D(vector.x, vector.y, vector.z);
  copy.normalize();
  return copy;
}

export function basisOfEuler({ x, y, z }: Vector3D): Basis {
  const [cx, cy, cz] = [x, y, z].map(Math.cos);
  const [sx, sy, sz] = [x, y, z].map(Math.sin);
  return [
    new Vector3D(cy * cz, cy * sz, -sy),
    new Vector3D(sx * sy * cz - cx * sz, sx * sy * sz + cx * cz, sx * cy),
    new Vector3D(cx * sy * cz + sx * sz, cx * sy * sz - sx * cz, cx * cy),
  ];
}

export function eulerOf([u, v, w]: Basis): Vector3D {
  const cosY = Math.hypot(u.x, u.y);
  const y = Math.atan2(0 - u.z, cosY);
  // A quarter turn about y lines x up with z, so one angle has to stand for both.
  if (cosY < 1e-6) return new Vector3D(Math.atan2(-w.y, v.y), y, 0);
  return new Vector3D(Math.atan2(v.z, w.z), y, Math.atan2(u.y, u.x));
}

export function basisOfQuaternion({ x, y, z, w }: Vector3D): Basis {
  return [
    new Vector3D(1 - 2 * (y * y + z * z), 2 * (x * y + z * w), 2 * (x * z - y * w)),
    new Vector3D(2 * (x * y - z * w), 1 - 2 * (x * x + z * z), 2 * (y * z + x * w)),
    new Vector3D(2 * (x * z + y * w), 2 * (y * z - x * w), 1 - 2 * (x * x + y * y)),
  ];
}

/** Shepperd's method: the answer is a multiple of each row, and a long one rounds least. */
export function quaternionOf([u, v, w]: Basis): Vector3D {
  const trace = u.x + v.y + w.z;
  const row =
    trace > 0
      ? [v.z - w.y, w.x - u.z, u.y - v.x, 1 + trace]
      : u.x > v.y && u.x > w.z
        ? [1 + 2 * u.x - trace, u.y + v.x, w.x + u.z, v.z - w.y]
        : v.y > w.z
          ? [u.y + v.x, 1 + 2 * v.y - trace, v.z + w.y, w.x - u.z]
          : [w.x + u.z, v.z + w.y, 1 + 2 * w.z - trace, u.y - v.x];
  const length = Math.hypot(...row);
  return new Vector3D(...row.map((value) => value / length));
}

export function quaternionAbout(axis: Vector3D, radians: number): Vector3D {
  const quaternion = unit(axis);
  quaternion.scaleBy(Math.sin(radians / 2));
  quaternion.w = Math.cos(radians / 2);
  return quaternion;
}

export function axisAngleOf(quaternion: Vector3D): Vector3D {
  const axis = unit(quaternion);
  axis.w = 2 * Math.atan2(quaternion.length, quaternion.w);
  return axis;
}

/** `a × p + b × q`, in all four numbers. */
export function mix(a: Vector3D, p: number, b: Vector3D, q: number): Vector3D {
  return new Vector3D(a.x * p + b.x * q, a.y * p + b.y * q, a.z * p + b.z * q, a.w * p + b.w * q);
}

/** Part of the way from one quaternion to another, at even speed and by the shorter way round. */
export function slerp(from: Vector3D, to: Vector3D, part: number): Vector3D {
  const cos = from.dotProduct(to) + from.w * to.w;
  const angle = Math.acos(Math.min(1, Math.abs(cos)));
  const weight = (t: number): number => (angle < 1e-6 ? t : Math.sin(t * angle) / Math.sin(angle));
  return mix(from, weight(1 - part), to, cos < 0 ? -weight(part) : weight(part));
}

/** Three axes at right angles: `forward`, one across, and one as near to `up` as can be. */
function frameOf(forward: Vector3D, up: Vector3D): Basis {
  const ahead = unit(forward);
  let across = ahead.crossProduct(unit(up));
  if (across.length < 1e-9) {
    across = ahead.crossProduct(Math.abs(ahead.x) < 0.5 ? Vector3D.X_AXIS : Vector3D.Y_AXIS);
  }
  across = unit(across);
  return [ahead, across, across.crossProduct(ahead)];
}

/** The rotation that takes `at` to `direction`, and tips `up` as little as it can. */
export function basisFacing(direction: Vector3D, at: Vector3D, up: Vector3D): Basis {
  const [a, b, c] = frameOf(at, up);
  const [p, q, r] = frameOf(direction, up);
  const image = (axis: 'x' | 'y' | 'z'): Vector3D =>
    mix(mix(p, a[axis], q, b[axis]), 1, r, c[axis]);
  return [image('x'), image('y'), image('z')];
}
