import type { PointLike } from '../../../fit/index.js';
import type { Matrix } from '../../../geom/index.js';
import type { LayerData } from '../../layer-data.js';
import { boxAround, pathCalls } from '../../outline.js';
import { isAxisAligned, mapPoint } from '../geometry.js';
import { numberText, unless, type Attributes } from './markup.js';

const COMMANDS: Record<string, string> = {
  moveTo: 'M',
  lineTo: 'L',
  curveTo: 'Q',
  cubicCurveTo: 'C',
};

/** The element that has a layer's outline after `matrix`, or null if there is no outline. */
export function shapeOf(
  layer: LayerData,
  matrix: Matrix,
): [name: string, geometry: Attributes] | null {
  const calls = pathCalls(layer);
  if (calls.length === 0) return null;
  const [method, x, y, width, height, diameter = 0] = calls[0];
  if (calls.length > 1 || !isAxisAligned(matrix)) return ['path', { d: pathData(layer, matrix) }];

  const box = boxAround([
    mapPoint(matrix, { x, y }),
    mapPoint(matrix, { x: x + width, y: y + height }),
  ]);
  // SVG does not stroke a shape that has no area.
  if (box.isEmpty()) return ['path', { d: pathData(layer, matrix) }];
  if (method === 'drawEllipse') {
    const [rx, ry] = [box.width / 2, box.height / 2];
    return ['ellipse', { cx: box.x + rx, cy: box.y + ry, rx, ry }];
  }
  const [rx, ry] = [matrix.a, matrix.d].map((scale) => unless(0, Math.abs((diameter / 2) * scale)));
  return ['rect', { x: box.x, y: box.y, width: box.width, height: box.height, rx, ry }];
}

function pathData(layer: LayerData, matrix: Matrix): string {
  const subpaths: { commands: string[]; start: string; end: string }[] = [];
  const text = (point: PointLike): string => {
    const { x, y } = mapPoint(matrix, point);
    return `${numberText(x)} ${numberText(y)}`;
  };
  // Under the non-zero rule, rectangles and ellipses come as curves.
  for (const [method, ...numbers] of pathCalls({ ...layer, winding: 'nonZero' })) {
    const points = numbers.flatMap((x, i) => (i % 2 === 0 ? text({ x, y: numbers[i + 1] }) : []));
    if (method === 'moveTo') subpaths.push({ commands: [], start: points[0], end: '' });
    const subpath = subpaths.at(-1)!;
    subpath.commands.push(COMMANDS[method] + points.join(' '));
    subpath.end = points.at(-1)!;
  }
  const closesAll = layer.fill && layer.winding !== 'nonZero';
  return subpaths
    .filter(({ commands, start }) => commands.length > 2 || commands[1] !== `L${start}`)
    .map(({ commands, start, end }) => commands.join('') + (closesAll || start === end ? 'Z' : ''))
    .join('');
}
