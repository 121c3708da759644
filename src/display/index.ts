export * from './bitmap/index.js';
export * from './events/index.js';
export * from './filters/index.js';
export * from './list/index.js';
export * from './loader/index.js';
export * from './shader/index.js';
export * from './stage/index.js';
export * from './text/index.js';
