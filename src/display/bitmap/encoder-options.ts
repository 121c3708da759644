import type { uint } from '../../lang/index.js';
import { ENCODE, type Picture } from './encoder.js';
import { pngFile } from './png-file.js';

/**
 * Makes `BitmapData.encode` write a PNG file.
 * @flash flash.display
 */
export class PNGEncoderOptions {
  /** Whether to favour speed over size. */
  fastCompression: boolean;

  constructor(fastCompression: boolean = false) {
    this.fastCompression = fastCompression;
  }

  /** @internal */
  [ENCODE](picture: Picture): Uint8Array {
    return pngFile(picture, this.fastCompression ? 1 : 6);
  }
}

/**
 * Makes `BitmapData.encode` write a JPEG file. It needs a page, whose browser does the work.
 * @flash flash.display
 */
export class JPEGEncoderOptions {
  /** From 1 to 100. */
  quality: uint;

  constructor(quality: uint = 80) {
    this.quality = quality;
  }

  /** @internal */
  [ENCODE]({ width, height, rgba }: Picture): Uint8Array {
    if (typeof document === 'undefined') {
      throw new Error('Encoding a JPEG needs a browser page. PNGEncoderOptions works anywhere.');
    }
    const canvas = Object.assign(document.createElement('canvas'), { width, height });
    canvas.getContext('2d')!.putImageData(new ImageData(rgba, width, height), 0, 0);
    const url = canvas.toDataURL('image/jpeg', Math.max(1, Math.min(100, this.quality)) / 100);
    return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (char) => char.charCodeAt(0));
  }
}
