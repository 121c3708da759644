export { ColorTransform } from './color-transform.js';
export { Matrix } from './matrix.js';
export { Point } from './point.js';
export { Rectangle } from './rectangle.js';
export { Vector3D } from './vector-3d.js';
