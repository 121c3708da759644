import type { Element } from 'domhandler';
import type { PointLike } from '../../../fit/index.js';
import { Rectangle } from '../../../geom/index.js';
import {
  headingOf,
  mapPoint,
  product,
  rotation,
  scaling,
  translation,
  turnBetween,
} from '../geometry.js';
import { clipTo, definitionOf, rectangleDraft } from './clipping.js';
import { lengthOf, type Context } from './context.js';
import { group, type Draft } from './draft.js';
import type { Outline } from './shapes.js';
import { fitViewBox, parseAngle, parseViewBox } from './values.js';

interface Vertex {
  at: PointLike;
  heading: number;
}

function verticesOf({ path, arcJoints }: Outline): Vertex[] {
  return path.flatMap(({ cubics, isClosed }) => {
    const ends = [...cubics.map(([start]) => start), cubics.at(-1)![3]];
    return ends.flatMap((at, i) => {
      if (arcJoints?.has(cubics[i])) return [];
      const before = cubics[i - 1] ?? (isClosed ? cubics.at(-1) : undefined);
      const after = cubics[i] ?? (isClosed ? cubics[0] : undefined);
      const from = before ? headingOf(before, 1) : headingOf(after, 0);
      return { at, heading: from + (after ? turnBetween(from, headingOf(after, 0)) / 2 : 0) };
    });
  });
}

/** The arrowheads and other marks on a path's vertices. */
export function drawMarkers(
  element: Element,
  outline: Outline,
  strokeWidth: number,
  context: Context,
): Draft[] {
  const [start, mid, end] = ['start', 'mid', 'end'].map((place) =>
    definitionOf(element, context.style[`marker-${place}`], 'marker', context),
  );
  if (outline.primitive || !(start || mid || end)) return [];
  return verticesOf(outline).flatMap((vertex, i, { length }) => {
    const marker = i === 0 ? start : i === length - 1 ? end : mid;
    return marker ? drawMarker(marker, vertex, i === 0, strokeWidth, context) : [];
  });
}

function drawMarker(
  marker: Element,
  { at, heading }: Vertex,
  isStart: boolean,
  strokeWidth: number,
  context: Context,
): Draft[] {
  const { reader } = context;
  const { orient, markerUnits, viewBox, preserveAspectRatio } = marker.attribs;
  const style = reader.cascade.styleInPlace(marker);
  const length = (name: string, initial: number): number =>
    lengthOf(marker, name, { ...context, style }) ?? initial;
  const port = new Rectangle(0, 0, length('markerWidth', 3), length('markerHeight', 3));
  if (port.isEmpty()) return [];
  const fit = fitViewBox(parseViewBox(viewBox), port, preserveAspectRatio);
  const anchor = mapPoint(fit, { x: length('refX', 0), y: length('refY', 0) });
  const isReversed = isStart && orient === 'auto-start-reverse';
  const matrix = product(
    context.matrix,
    translation(at.x, at.y),
    rotation(
      orient?.startsWith('auto') ? heading + (isReversed ? Math.PI : 0) : parseAngle(orient),
    ),
    scaling(markerUnits === 'userSpaceOnUse' ? 1 : strokeWidth),
    translation(-anchor.x, -anchor.y),
  );
  const content = reader.drawContent(marker, {
    ...context,
    matrix: product(matrix, fit),
    host: context.style,
  });
  if (content.length === 0) return [];
  const draft = group('Marker', content);
  return [
    /visible|auto/.test(style.overflow ?? '')
      ? draft
      : clipTo(draft, rectangleDraft('Clip', port, matrix), context),
  ];
}
