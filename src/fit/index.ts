export { fitCubics, type Cubic } from './fit-cubics.js';
export type { PointLike } from './polyline.js';
export { Stroke, type StrokeColor, type StrokeOptions } from './stroke.js';
export type { TubeMesh } from './tube.js';
