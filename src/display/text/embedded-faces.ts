// The fonts that a program has embedded. Only fields with `embedFonts` see them.

import { FontStyle } from './constants.js';
import type { FontMetrics } from './font-metrics.js';

/** One style of an embedded font. */
export interface EmbeddedFace {
  readonly name: string;
  readonly bold: boolean;
  readonly italic: boolean;
  /** Whether it was embedded for Flash's other text engine, which only changes its `fontType`. */
  readonly isCff: boolean;
  /** The name by which the browser knows it; null if its file is not to be had. */
  readonly family: string | null;
  /** The device font that is shown in that case. */
  readonly standIn: string;
  readonly metrics: FontMetrics | null;
}

/** Families that Twips has added to the page begin with this, so that they hide none of its own. */
export const FAMILY_PREFIX = 'twips-embedded-';

export const embeddedFaces: EmbeddedFace[] = [];

export function fontStyleOf(bold: boolean, italic: boolean): string {
  if (italic) return bold ? FontStyle.BOLD_ITALIC : FontStyle.ITALIC;
  return bold ? FontStyle.BOLD : FontStyle.REGULAR;
}

/** The nearest style of the first font in a list that is embedded. Names ignore case. */
export function findFace(fonts: string, bold: boolean, italic: boolean): EmbeddedFace | undefined {
  const distance = (face: EmbeddedFace): number =>
    +(face.bold !== bold) + 2 * +(face.italic !== italic);
  for (const name of fonts.toLowerCase().split(',')) {
    const family = embeddedFaces.filter((face) => face.name.toLowerCase() === name.trim());
    if (family.length > 0) return family.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  }
}
