// The box blur of wgsl/filters/box.wgsl on the CPU, for a bitmap that is read every frame.

import { type BoxBlur, isExact, radiusOf } from '../../gpu/pixels/blur.js';

/** Averages are in fixed point, with this many bits of fraction. */
const BITS = 23;
/** As in box.wgsl. */
const NUDGE = 8389;

/** Whether fixed point gives just the GPU's pixels: it has to tell any average from the next. */
export function canBlurRows(box: BoxBlur): boolean {
  return isExact(box) && [box.x, box.y].every((width) => width <= 32 && (width * 4) % 1 === 0);
}

/** Blurs rows of pixels with nothing around them. Returns the result. */
export function blurRows(
  rows: Int32Array,
  spare: Int32Array,
  width: number,
  box: BoxBlur,
): Int32Array {
  const height = rows.length / width;
  for (const isVertical of [false, true]) {
    const boxWidth = isVertical ? box.y : box.x;
    for (let pass = 0; pass < box.passes && boxWidth > 1; pass++) {
      const [lines, length, step] = isVertical ? [width, height, width] : [height, width, 1];
      for (let line = 0; line < lines; line++) {
        blurLine(rows, spare, isVertical ? line : line * width, length, step, boxWidth);
      }
      [rows, spare] = [spare, rows];
    }
  }
  return rows;
}

/** A running sum, with two channels in the halves of each word. */
function blurLine(
  from: Int32Array,
  to: Int32Array,
  start: number,
  length: number,
  step: number,
  boxWidth: number,
): void {
  const radius = radiusOf(boxWidth);
  const edgeWeight = (boxWidth - 1) / 2 - radius;
  const scale = Math.round(2 ** BITS / boxWidth) | 0;
  const edgeScale = Math.round((2 ** BITS * edgeWeight) / boxWidth) | 0;
  const lead = (radius + 1) * step;
  const lag = radius * step;
  let even = 0;
  let odd = 0;
  let behind = 0;
  for (let i = -radius - 1, at = start - lead; i < length; i++, at += step) {
    const ahead = i + radius + 1 < length ? from[at + lead] : 0;
    if (i >= 0) {
      const evenEdges = (ahead & 0xff00ff) + (behind & 0xff00ff);
      const oddEdges = ((ahead >> 8) & 0xff00ff) + ((behind >> 8) & 0xff00ff);
      to[at] =
        average(even & 0xffff, scale, evenEdges & 0xffff, edgeScale) |
        (average(odd & 0xffff, scale, oddEdges & 0xffff, edgeScale) << 8) |
        (average(even >> 16, scale, evenEdges >> 16, edgeScale) << 16) |
        (average(odd >> 16, scale, oddEdges >> 16, edgeScale) << 24);
    }
    behind = i >= radius ? from[at - lag] : 0;
    even = (even + (ahead & 0xff00ff) - (behind & 0xff00ff)) | 0;
    odd = (odd + ((ahead >> 8) & 0xff00ff) - ((behind >> 8) & 0xff00ff)) | 0;
  }
}

function average(sum: number, scale: number, edges: number, edgeScale: number): number {
  return (Math.imul(sum, scale) + Math.imul(edges, edgeScale) + NUDGE) >> BITS;
}
