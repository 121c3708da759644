export * from './errors.js';
export * from './property-handler.js';
export * from './string-of.js';
export * from './trace.js';
export type * from './types.js';
export * from './warn.js';
