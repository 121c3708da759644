export * from './counts.js';
export * from './device.js';
export * from './gpu.js';
export * from './surface.js';
export { present } from './raster/present.js';
export type { CacheHandle } from './raster/outline-store.js';
export type { Describe, PictureBuilder } from './raster/picture-builder.js';
export { createRenderContext, prepareRenderer } from './raster/render-context.js';
