import type { Element } from 'domhandler';
import type { Matrix, Rectangle } from '../../../geom/index.js';
import { fontSizeOf, type Cascade, type Style } from './cascade.js';
import type { SvgDocument } from './document.js';
import type { Draft } from './draft.js';
import type { Report } from './report.js';
import { parseLength, type Size } from './values.js';

/** What the reading of one file shares. */
export interface Reader {
  document: SvgDocument;
  cascade: Cascade;
  report: Report;
  /** Null if the file gives no size, and the page is to fit the drawing. */
  page: Rectangle | null;
  /** Draws the children of a definition, such as a marker or a mask, with its own style. */
  drawContent(definition: Element, context: Context): Draft[];
}

/** Where an element is being drawn. */
export interface Context {
  reader: Reader;
  /** From user units to the page's pixels. */
  matrix: Matrix;
  /** What percentages are of. */
  viewport: Size;
  style: Style;
  /** The elements that are being drawn, outermost first, through every reference. */
  trail: Element[];
  /** Whether only geometry counts, as within a clip path. */
  isClip: boolean;
  /** The style that `context-fill` and `context-stroke` refer to. */
  host: Style;
}

/** What 100% of an attribute or a property comes to. */
export function wholeOf(name: string, { width, height }: Size): number {
  if (/^([cfr]?x[12]?|refX|width|markerWidth)$/.test(name)) return width;
  if (/^([cfr]?y[12]?|refY|height|markerHeight)$/.test(name)) return height;
  return Math.hypot(width, height) / Math.SQRT2;
}

/** A length of an element's geometry in user units, or null if it has none. */
export function lengthOf(element: Element, name: string, context: Context): number | null {
  const { style, viewport, reader } = context;
  const text = style[name] ?? element.attribs[name];
  const length = parseLength(text, wholeOf(name, viewport), fontSizeOf(style));
  if (length === null && text && text !== 'auto') {
    reader.report.note('omitted', element, `A value of "${name}" could not be read.`);
  }
  return length;
}
