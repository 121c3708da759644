import { embeddedBitmapData } from '../display/bitmap/decoded-image.js';
import { type Bitmap, BitmapData, type Font, Shader } from '../display/index.js';
import { embedFont, type FontOptions } from '../display/text/embed-font.js';
import { Point } from '../geom/index.js';
import { warnOnce } from '../lang/index.js';
import { type ByteArray, XML } from '../platform/index.js';
import { decodeSound, silence } from '../platform/media/pcm.js';
import { ADOPT_FILE, type Sound } from '../platform/media/sound.js';
import { BitmapAsset, ByteArrayAsset, SoundAsset } from './flex-assets.js';

let unnamed = 0;

/** Programs cache pictures by `String(theirClass)`, so no two of these classes may share a name. */
function named<T>(name: string | undefined, made: T): T {
  return Object.defineProperty(made, 'name', { value: name ?? `Embedded${++unnamed}` });
}

/** A subclass may hand on the arguments of its declared base. The file takes their place. */
type EmbeddedClass<T> = new (...ignored: unknown[]) => T;

async function download(url: string | URL): Promise<Blob> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Cannot load the embedded file ${url}: ${response.status}.`);
  return response.blob();
}

async function loadBytes(url: string | URL): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await (await download(url)).arrayBuffer());
}

/** A bundler may have made the whole file its address. */
function labelOf(url: string | URL): string {
  return String(url).slice(0, 80);
}

async function loadPixels(url: string | URL): Promise<BitmapData> {
  const options = { premultiplyAlpha: 'none', colorSpaceConversion: 'none' } as const;
  const image = await createImageBitmap(await download(url), options).catch((cause) => {
    throw new Error(`The embedded file ${labelOf(url)} is not an image.`, { cause });
  });
  const pixels = await embeddedBitmapData(image);
  image.close();
  return pixels;
}

/** The class that `[Embed]` makes of an image. Each instance has its own pixels. */
export async function embeddedBitmap(
  url: string | URL,
  name?: string,
): Promise<EmbeddedClass<Bitmap>> {
  const pixels = await loadPixels(url);
  return named(
    name,
    class extends BitmapAsset {
      constructor() {
        super(pixels.clone());
      }
    },
  );
}

/** The class of a bitmap in a Flash library. As there, the size that it is given is ignored. */
export async function libraryBitmap(
  url: string | URL,
  name?: string,
): Promise<EmbeddedClass<BitmapData>> {
  const pixels = await loadPixels(url);
  return named(
    name,
    class extends BitmapData {
      constructor() {
        super(pixels.width, pixels.height, true, 0);
        super.copyPixels(pixels, pixels.rect, new Point());
      }
    },
  );
}

/** The class that `[Embed]` makes of a font. With no file, a device font stands in for it. */
export async function embeddedFont(
  url: string | URL | null,
  options: FontOptions,
): Promise<new () => Font> {
  return embedFont(url === null ? null : (await loadBytes(url)).buffer, options);
}

/** The class that `[Embed]` makes of binary data. */
export async function embeddedBytes(
  url: string | URL,
  name?: string,
): Promise<new () => ByteArray> {
  const bytes = await loadBytes(url);
  return named(
    name,
    class extends ByteArrayAsset {
      constructor() {
        super();
        for (const byte of bytes) super.writeByte(byte);
        this.position = 0;
      }
    },
  );
}

/** The class that `[Embed]` makes of a sound. With no file, or none that plays, it is silent. */
export async function embeddedSound(
  url: string | URL | null,
  name?: string,
): Promise<EmbeddedClass<Sound>> {
  const file = url === null ? new Uint8Array() : await loadBytes(url);
  let pcm = silence(0);
  try {
    if (url !== null) pcm = await decodeSound(file);
  } catch (error) {
    warnOnce(`The embedded sound ${labelOf(url!)} is silent: ${(error as Error).message}.`);
  }
  return named(
    name,
    class extends SoundAsset {
      constructor() {
        super();
        this[ADOPT_FILE](file, pcm);
      }
    },
  );
}

/** The class that `[Embed]` makes of a Pixel Bender kernel that is not asked for as bytes. */
export async function embeddedShader(
  url: string | URL,
  name?: string,
): Promise<EmbeddedClass<Shader>> {
  const Bytecode = await embeddedBytes(url);
  return named(
    name,
    class extends Shader {
      constructor() {
        super(new Bytecode());
      }
    },
  );
}

/** The class that `[Embed]` makes of an XML file, which is its static `data`. */
export async function embeddedXml(
  url: string | URL,
  name?: string,
): Promise<{ new (): object; data: XML }> {
  const text = await (await download(url)).text();
  return named(
    name,
    class {
      static data = new XML(text);
    },
  );
}
