import { embeddedBitmapData } from '../display/bitmap/decoded-image.js';
import { Bitmap, BitmapData, type Font } from '../display/index.js';
import { embedFont, type FontOptions } from '../display/text/embed-font.js';
import { Point } from '../geom/index.js';
import { ByteArray } from '../platform/index.js';

async function download(url: string | URL): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load the embedded file ${url}: ${response.status}.`);
  return response.blob();
}

async function loadPixels(url: string | URL): Promise<BitmapData> {
  const options = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } as const;
  const image = await createImageBitmap(await download(url), options).catch((cause) => {
    throw new Error(`The embedded file ${String(url).slice(0, 80)} is not an image.`, { cause });
  });
  const pixels = await embeddedBitmapData(image);
  image.close();
  return pixels;
}

/** The class that `[Embed]` makes of an image. Each instance has its own pixels. */
export async function embeddedBitmap(url: string | URL): Promise<new () => Bitmap> {
  const pixels = await loadPixels(url);
  return class EmbeddedBitmap extends Bitmap {
    constructor() {
      super(pixels.clone());
    }
  };
}

/** The class of a bitmap in a Flash library. As there, the size that it is given is ignored. */
export async function libraryBitmap(
  url: string | URL,
): Promise<new (width?: number, height?: number) => BitmapData> {
  const pixels = await loadPixels(url);
  return class LibraryBitmap extends BitmapData {
    constructor() {
      super(pixels.width, pixels.height, true, 0);
      super.copyPixels(pixels, pixels.rect, new Point());
    }
  };
}

/** The class that `[Embed]` makes of a font. With no file, a device font stands in for it. */
export async function embeddedFont(
  url: string | URL | null,
  options: FontOptions,
): Promise<new () => Font> {
  return embedFont(url === null ? null : await (await download(url)).arrayBuffer(), options);
}

/** The class that `[Embed]` makes of binary data. */
export async function embeddedBytes(url: string | URL): Promise<new () => ByteArray> {
  const bytes = new Uint8Array(await (await download(url)).arrayBuffer());
  return class EmbeddedBytes extends ByteArray {
    constructor() {
      super();
      for (const byte of bytes) super.writeByte(byte);
      this.position = 0;
    }
  };
}
