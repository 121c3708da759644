import type { Affine, Box } from '../../graphics/index.js';
import { BULLET_OFFSET, type Line } from './layout.js';
import type { Style } from './style.js';
import { GUTTER, type TextBox } from './text-box.js';
import { glyphsOf, sizeOf, spacingOf, typefaceOf } from './typeface.js';

type Context = OffscreenCanvasRenderingContext2D;

/** Flash shows a selection as white on black, or on grey without the focus. */
const SELECTED_TEXT = '#fff';
const SELECTION = '#000';
const UNFOCUSED_SELECTION = '#555';

/** How far a glyph can reach outside its place on the line: accents, swashes and italics. */
function overhangOf(line: Line): number {
  return (line.ascent + line.descent) / 2;
}

/** The lines that can put ink between two heights. */
function linesBetween(box: TextBox, top: number, bottom: number): readonly Line[] {
  const first = Math.max(box.firstLine, box.lineIndexAt(top) - 2);
  return box.layout.lines.slice(first, box.lineIndexAt(bottom) + 2);
}

/** Text that scrolls sideways stays out of the gutter; other text may lean into it. */
function clipOf(box: TextBox, out: Box): Box {
  const { left, top, width, height, isTrimmed } = box;
  const [x, y] = [isTrimmed || box.maxScrollX > 0 ? GUTTER : 0, isTrimmed ? GUTTER : 0];
  return out.set(left + x, top + y, left + width - x, top + height - y);
}

/** Sets `out` around all that `paintText` can draw. */
export function inkOf(box: TextBox, out: Box): Box {
  const { left, top, right, bottom } = clipOf(box, out);
  out.clear();
  for (const line of linesBetween(box, top, bottom)) {
    if (line.start === line.end) continue;
    const x = box.lineLeft(line);
    const y = box.lineTop(line);
    const overhang = overhangOf(line);
    out.addPoint(x - overhang + (line.paragraph.bullet ? BULLET_OFFSET : 0), y - overhang);
    out.addPoint(box.xOf(line, line.end) + overhang, y + line.ascent + line.descent + overhang);
  }
  const { max, min } = Math;
  return out.set(
    max(out.left, left),
    max(out.top, top),
    min(out.right, right),
    min(out.bottom, bottom),
  );
}

/** Draws the glyphs and the selection that lie in `area`, through `matrix`. */
export function paintText(
  context: Context,
  box: TextBox,
  matrix: Affine,
  clip: Box,
  area: Box,
): void {
  context.setTransform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.tx, matrix.ty);
  context.rect(clip.left, clip.top, clip.width, clip.height);
  context.clip();
  const showsSelection = box.focused || box.alwaysShowSelection;
  for (const line of linesBetween(box, area.top, area.bottom)) {
    paintLine(context, box, line, matrix, area);
    const begin = Math.max(box.selectionBegin, line.start);
    const end = Math.min(box.selectionEnd, line.end);
    if (!showsSelection || begin >= end) continue;

    const left = box.xOf(line, begin);
    const selectedBreak = box.content.text[end - 1] === '\r' ? line.descent : 0;
    context.save();
    context.beginPath();
    context.rect(
      left,
      box.lineTop(line),
      box.xOf(line, end) + selectedBreak - left,
      line.ascent + line.descent,
    );
    context.fillStyle = box.focused ? SELECTION : UNFOCUSED_SELECTION;
    context.fill();
    context.clip();
    paintLine(context, box, line, matrix, area, SELECTED_TEXT);
    context.restore();
  }
}

function paintLine(
  context: Context,
  box: TextBox,
  line: Line,
  matrix: Affine,
  area: Box,
  color?: string,
): void {
  // Axis-aligned text has its baseline and underline on whole pixels, which keeps them crisp.
  const scale = matrix.b === 0 && matrix.c === 0 ? Math.abs(matrix.d) : 0;
  const snap = (length: number): number => (scale ? Math.round(length * scale) / scale : length);
  const snapUp = (length: number): number => Math.max(snap(length), scale ? 1 / scale : 0);

  const left = box.lineLeft(line);
  const baseline = snap(box.lineTop(line) + line.ascent);
  const write = (text: string, style: Style, x: number): void => {
    const typeface = typefaceOf(style);
    typeface.select(context, sizeOf(style), spacingOf(style));
    context.fillStyle = color ?? `#${(style.color & 0xffffff).toString(16).padStart(6, '0')}`;
    if (!typeface.isEmbedded) return context.fillText(text, x, baseline);
    for (const { character, advance } of glyphsOf(text, style)) {
      context.fillText(character, x, baseline);
      x += advance;
    }
  };

  if (line.paragraph.bullet && line.opensParagraph && line.start < line.end) {
    write('•', line.paragraph, left + BULLET_OFFSET);
  }
  const overhang = overhangOf(line);
  for (const { text, style, x, width } of line.spans) {
    if (left + x - overhang > area.right || left + x + width + overhang < area.left) continue;
    write(text, style, left + x);
    if (style.underline) {
      const size = sizeOf(style);
      const length = Math.max(0, Math.min(width, line.width - x));
      // Under an embedded font, Flash draws a hairline.
      const [drop, thickness] = typefaceOf(style).isEmbedded
        ? [line.descent / 2, 1 / matrix.maxScale()]
        : [size / 10, size / 16];
      context.fillRect(left + x, baseline + snapUp(drop), length, snapUp(thickness));
    }
  }
}
