export * from './counts.js';
export * from './device.js';
export * from './gpu.js';
export * from './surface.js';
export { present } from './raster/present.js';
export { type PictureBuilder, paintPicture, prepareRenderer } from './raster/picture-builder.js';
