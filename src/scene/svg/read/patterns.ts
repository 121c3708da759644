import type { Element } from 'domhandler';
import { Matrix, Rectangle } from '../../../geom/index.js';
import { boxAround } from '../../outline.js';
import { cornersOf, inverse, mapPoint, product, scaling, translation } from '../geometry.js';
import { clipTo, rectangleDraft, regionOf } from './clipping.js';
import type { Context } from './context.js';
import { group, paintedBoxOf, type Draft } from './draft.js';
import { templateOf } from './gradients.js';
import { fitViewBox, parseTransform, parseViewBox } from './values.js';

const MAX_TILES = 1000;

/** Fills `shape` with copies of a pattern's tile. `box` is the element's, in user units. */
export function tilePattern(
  pattern: Element,
  shape: Draft,
  box: Rectangle,
  context: Context,
): Draft | null {
  const { reader } = context;
  const { attribs, holder } = templateOf(pattern, context);
  const tile = regionOf(
    attribs,
    [0, 0, 0, 0],
    attribs.patternUnits === 'userSpaceOnUse' ? null : box,
    context,
  );
  const area = paintedBoxOf(shape);
  if (!area || tile.isEmpty()) return null;
  const toPage = product(context.matrix, parseTransform(attribs.patternTransform) ?? new Matrix());
  const viewBox = parseViewBox(attribs.viewBox);
  const units =
    !viewBox && attribs.patternContentUnits === 'objectBoundingBox'
      ? scaling(box.width, box.height)
      : fitViewBox(viewBox, tile, attribs.preserveAspectRatio);

  const toGrid = inverse(
    product(toPage, translation(tile.x, tile.y), scaling(tile.width, tile.height)),
  );
  const grid = boxAround(cornersOf(area).map((corner) => mapPoint(toGrid, corner)));
  const [left, top] = [grid.left, grid.top].map((edge) => Math.floor(edge + 1e-6));
  const [columns, rows] = [grid.right - left, grid.bottom - top].map((span) =>
    Math.ceil(span - 1e-6),
  );
  if (!(columns * rows <= MAX_TILES)) {
    reader.report.note('omitted', pattern, 'A pattern of more than 1,000 tiles was left out.');
    return null;
  }
  const tiles: Draft[] = [];
  for (let i = 0; i < columns * rows; i++) {
    const [column, row] = [left + (i % columns), top + Math.floor(i / columns)];
    const matrix = product(
      toPage,
      translation(tile.x + column * tile.width, tile.y + row * tile.height),
    );
    const content = reader.drawContent(holder, { ...context, matrix: product(matrix, units) });
    if (content.length === 0) return null;
    const clip = rectangleDraft('Clip', new Rectangle(0, 0, tile.width, tile.height), matrix);
    tiles.push(clipTo(group('Tile', content), clip, context));
  }
  reader.report.note('converted', pattern, 'A pattern became copies of its tile.');
  return clipTo(group('Pattern', tiles), { ...shape, name: 'Clip' }, context);
}
