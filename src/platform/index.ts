export * from './events/index.js';
export * from './media/index.js';
export * from './net/index.js';
export * from './system/index.js';
export * from './ui/index.js';
export * from './utils/index.js';
export * from './xml/index.js';
