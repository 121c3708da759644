import { Box } from './box.js';
import { coordinateCount, CUBIC, type Drawing, MOVE, QUADRATIC } from './drawing.js';

/**
 * The tight box around a drawing's edges. As in Flash, a stroke pads it by half its thickness
 * whatever its caps, joints and scale mode.
 */
export function drawingBounds(drawing: Drawing, withStrokes: boolean): Readonly<Box> {
  if (drawing.bounds?.version !== drawing.version) {
    const edges = pathBounds(drawing, 0, drawing.verbCount - 1, 0, new Box());
    const stroked = strokeBounds(drawing).add(edges);
    drawing.bounds = { version: drawing.version, edges, stroked };
  }
  return withStrokes ? drawing.bounds.stroked : drawing.bounds.edges;
}

function strokeBounds(drawing: Drawing): Box {
  const bounds = new Box();
  const stroked = new Box();
  for (let i = 0; i < drawing.regionCount; i++) {
    const { kind, first, last, firstCoordinate, pen } = drawing.regions[i];
    if (kind !== 'stroke') continue;
    pathBounds(drawing, first, last, firstCoordinate, stroked.clear());
    bounds.add(stroked.pad(pen.thickness / 2));
  }
  return bounds;
}

function pathBounds(drawing: Drawing, first: number, last: number, from: number, box: Box): Box {
  const { verbs, coordinates: p } = drawing;
  for (let step = first + 1; step <= last; step++) {
    const verb = verbs[step];
    const to = from + coordinateCount(verb);
    if (verb !== MOVE) {
      box.addPoint(p[from], p[from + 1]);
      box.addPoint(p[to], p[to + 1]);
    }
    if (verb === QUADRATIC || verb === CUBIC) {
      addExtremes(p, from, verb, 0, box);
      addExtremes(p, from, verb, 1, box);
    }
    from = to;
  }
  return box;
}

/** Adds the points at which a curve turns back along one axis: 0 for x, 1 for y. */
function addExtremes(p: Float64Array, from: number, verb: number, axis: number, box: Box): void {
  const at = from + axis;
  // The derivative is proportional to at² + 2bt + c.
  const a = verb === CUBIC ? p[at + 6] - 3 * p[at + 4] + 3 * p[at + 2] - p[at] : 0;
  const b = (p[at + 4] - 2 * p[at + 2] + p[at]) / (verb === CUBIC ? 1 : 2);
  const c = p[at + 2] - p[at];
  // This form of the roots stays accurate as `a` vanishes.
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - a * c));
  for (const t of [q / a, c / q]) {
    if (t > 0 && t < 1) box.addPoint(curveAt(p, from, verb, t), curveAt(p, from + 1, verb, t));
  }
}

function curveAt(p: Float64Array, at: number, verb: number, t: number): number {
  const s = 1 - t;
  if (verb === QUADRATIC) return s * s * p[at] + 2 * s * t * p[at + 2] + t * t * p[at + 4];
  return s * s * s * p[at] + 3 * s * t * (s * p[at + 2] + t * p[at + 4]) + t * t * t * p[at + 6];
}
