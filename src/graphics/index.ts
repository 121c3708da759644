export * from './affine.js';
export * from './box.js';
export * from './drawing.js';
export * from './paint.js';
export * from './tint.js';
