// Perspective from first principles: points turned one axis at a time, and rays cast from the eye.
// It shares no code with the engine.
//
// A pose has a display object's own properties. `poses` lists an object's and then its ancestors'.
// An eye is [x, y, focalLength].

export const STAGE_EYE = [250, 250, 250 / Math.tan((27.5 * Math.PI) / 180)];

function turn(point, from, to, degrees = 0) {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const [p, q] = [point[from], point[to]];
  return point.with(from, p * cos - q * sin).with(to, p * sin + q * cos);
}

/** A point of an object's space, in the stage's. */
export function inWorld(poses, [x, y, z = 0]) {
  return poses.reduce(
    (point, pose) => {
      point = point.map((value, i) => value * (pose[`scale${'XYZ'[i]}`] ?? 1));
      point = turn(turn(point, 1, 2, pose.rotationX), 2, 0, pose.rotationY);
      point = turn(point, 0, 1, pose.rotationZ ?? pose.rotation);
      return point.map((value, i) => value + (pose['xyz'[i]] ?? 0));
    },
    [x, y, z],
  );
}

/** Where it appears, by similar triangles. */
export function onStage(poses, point, [eyeX, eyeY, focalLength] = STAGE_EYE) {
  const [x, y, z] = inWorld(poses, point);
  const scale = focalLength / (focalLength + z);
  return [eyeX + (x - eyeX) * scale, eyeY + (y - eyeY) * scale];
}

const minus = (p, q) => p.map((value, i) => value - q[i]);
const volume = ([a, b, c], [d, e, f], [g, h, i]) =>
  a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);

/** From a point of the stage to where its ray meets the object's plane; null if it never does. */
export function rayCaster(poses, [eyeX, eyeY, focalLength] = STAGE_EYE) {
  const origin = inWorld(poses, [0, 0]);
  const across = minus(inWorld(poses, [1, 0]), origin);
  const down = minus(inWorld(poses, [0, 1]), origin);
  const toEye = minus([eyeX, eyeY, -focalLength], origin);
  return (x, y) => {
    const back = [eyeX - x, eyeY - y, -focalLength];
    const whole = volume(across, down, back);
    if (!(volume(across, down, toEye) / whole > 0)) return null;
    return [volume(toEye, down, back) / whole, volume(across, toEye, back) / whole];
  };
}
