import type { PerspectiveProjection } from '../../geom/index.js';
import { warnOnce } from '../../lang/index.js';

/** A display object's third dimension, which is remembered but not drawn. */
export class Depth {
  z = 0;
  rotationX = 0;
  rotationY = 0;
  scaleZ = 1;
  projection: PerspectiveProjection | null = null;
  /** Whether any 3D property has been set, which gives the object a `matrix3D`. */
  inUse = false;

  set(name: 'z' | 'rotationX' | 'rotationY' | 'scaleZ', value: number): void {
    // Less than this is only the rounding of a flat `matrix3D`.
    if (!(Math.abs(value - this[name]) < 1e-4)) warnFlat(name);
    this[name] = value;
    this.inUse = true;
  }
}

export function warnFlat(member: string): void {
  warnOnce(`${member} has no perspective: display objects are drawn flat.`);
}
