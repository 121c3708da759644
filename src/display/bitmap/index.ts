export { BitmapData, type IBitmapDrawable } from './bitmap-data.js';
export { Bitmap } from './bitmap.js';
export { BitmapDataChannel, PixelSnapping } from './constants.js';
export { JPEGEncoderOptions, PNGEncoderOptions } from './encoder-options.js';
export { readPixels } from './read-pixels.js';
