export { ArgumentError, trace } from './lang/index.js';
export type { int, uint, Vector, VectorLike } from './lang/index.js';
export * from './geom/index.js';
export * from './display/index.js';
