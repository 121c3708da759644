export * from './builtin-prototypes.js';
export * from './date-text.js';
export * from './errors.js';
export * from './property-handler.js';
export * from './string-of.js';
export * from './trace.js';
export type * from './types.js';
export * from './vectors.js';
export * from './warn.js';
