import { withRoom } from '../grow.js';

/** A point is three words: x and y as floats, then its marks. */
export const POINT_WORDS = 3;
export const POINT_MARKS = 2;

/** Marks an anchor at an end of a straight, stroked edge that is horizontal, or vertical. */
export const ON_HORIZONTAL_EDGE = 1;
export const ON_VERTICAL_EDGE = 2;
/**
 * Marks a point within a curve, where a stroke has no joint. Above it are two counts of
 * `STEP_BITS` each: the steps back to the curve's first anchor, then ahead to its last.
 */
export const IN_CURVE = 4;
export const STEPS_SHIFT = 3;
export const STEP_BITS = 14;

/** What fits in the 128 MiB that every WebGPU device can bind. */
export const MAX_POINTS = 11_000_000;

/** The flattened points of many drawings, laid out as the GPU reads them. */
export class Points {
  floats = new Float32Array(0);
  words = new Uint32Array(this.floats.buffer);
  count = 0;

  /** Makes room for `extra` more points. This may replace the arrays. */
  reserve(extra: number): void {
    const length = (this.count + extra) * POINT_WORDS;
    if (length <= this.words.length) return;
    if (this.count + extra > MAX_POINTS) {
      throw new RangeError(`A frame can hold at most ${MAX_POINTS} line segments.`);
    }
    const words = withRoom(this.words, length);
    const maxLength = MAX_POINTS * POINT_WORDS;
    this.words = words.length > maxLength ? words.subarray(0, maxLength) : words;
    this.floats = new Float32Array(words.buffer);
  }

  /** Appends a point, for which there must be room. */
  push(x: number, y: number, marks: number): void {
    const at = this.count++ * POINT_WORDS;
    this.floats[at] = x;
    this.floats[at + 1] = y;
    this.words[at + POINT_MARKS] = marks;
  }
}
