// Device boxes around parts of a placed outline, for regions that are more than one draw.

import { type Box, POINT_WORDS, type Points } from '../../graphics/index.js';
import { CONTOURS, NEXT } from './record.js';
import type { GeometryEncoder } from './geometry-encoder.js';

/** Sets `box` to the one around a polyline. */
export function contourBox(
  points: Points,
  geometry: GeometryEncoder,
  contour: number,
  box: Box,
): Box {
  const { floats } = points;
  const { records, placement } = geometry;
  const end = records[contour + 1] * POINT_WORDS;
  box.clear();
  for (let at = (records[contour] | 0) * POINT_WORDS; at < end; at += POINT_WORDS) {
    box.addPoint(placement.x(floats[at], floats[at + 1]), placement.y(floats[at], floats[at + 1]));
  }
  return box;
}

/** Moves the sides of `slab` in to where a stroke passes between its top and its bottom. */
export function fitSlab(points: Points, geometry: GeometryEncoder, region: number, slab: Box): Box {
  const { floats } = points;
  const { records, placement, reach } = geometry;
  let left = Infinity;
  let right = -Infinity;
  for (let contour = region + CONTOURS; contour < records[region + NEXT]; contour += 2) {
    const end = records[contour + 1] * POINT_WORDS;
    for (let at = (records[contour] | 0) * POINT_WORDS; at < end; at += POINT_WORDS) {
      const next = at + POINT_WORDS;
      const x = placement.x(floats[at], floats[at + 1]);
      const y = placement.y(floats[at], floats[at + 1]);
      const dx = placement.x(floats[next], floats[next + 1]) - x;
      const dy = placement.y(floats[next], floats[next + 1]) - y || 1e-9;
      const atTop = (slab.top - reach - y) / dy;
      const atBottom = (slab.bottom + reach - y) / dy;
      const enters = Math.max(0, Math.min(atTop, atBottom));
      const leaves = Math.min(1, Math.max(atTop, atBottom));
      if (enters > leaves) continue;
      left = Math.min(left, x + dx * enters, x + dx * leaves);
      right = Math.max(right, x + dx * enters, x + dx * leaves);
    }
  }
  return slab.set(left - reach, slab.top, right + reach, slab.bottom);
}
