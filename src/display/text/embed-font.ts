import { warnOnce } from '../../lang/index.js';
import { type EmbeddedFace, embeddedFaces, FAMILY_PREFIX } from './embedded-faces.js';
import { readFontMetrics } from './font-metrics.js';
import { FACE, Font } from './font.js';
import { forgetMeasurements, webFonts } from './typeface.js';

/** What `[Embed]` says of a font. */
export interface FontOptions {
  readonly name: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** The characters to take from the file, as in CSS: `U+20-7E, U+A9`. */
  readonly unicodeRange?: string;
  readonly cff?: boolean;
  /** The device font to show if there is no file. By default, one of the same name. */
  readonly standIn?: string;
}

let familyCount = 0;

/** Makes a font file known by a name, and gives its class. With no file, a device font stands in. */
export async function embedFont(
  file: ArrayBuffer | null,
  { name, bold = false, italic = false, unicodeRange, cff = false, standIn = name }: FontOptions,
): Promise<new () => Font> {
  const family = file && (await addFamily(file, name, unicodeRange));
  // Only a file that the browser has accepted is read.
  const metrics = file && family ? readFontMetrics(file) : null;
  const face: EmbeddedFace = { name, bold, italic, isCff: cff, family, standIn, metrics };
  embeddedFaces.push(face);
  forgetMeasurements();
  return class EmbeddedFont extends Font {
    static override readonly [FACE] = face;
  };
}

/** Each face is a family of its own, so that the browser never makes one bolder or slants it. */
async function addFamily(
  file: ArrayBuffer,
  name: string,
  unicodeRange?: string,
): Promise<string | null> {
  const family = FAMILY_PREFIX + familyCount++;
  try {
    webFonts()!.add(await new FontFace(family, file, { unicodeRange }).load());
    return family;
  } catch (error) {
    warnOnce(
      `The browser refused the embedded font "${name}", so a device font stands in. ${error}`,
    );
    return null;
  }
}
