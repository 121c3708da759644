import { DrawList, LENGTH, SEGMENT_COUNT } from './draw-list.js';
import { NO_CLIP, SAMPLES_ACROSS, TILE_PIXELS } from './layout.js';

/** A box of tiles. */
export class TileBox {
  left = 0;
  top = 0;
  columns = 0;
  rows = 0;

  /** Becomes the part of a box that is within another. Returns false if none is. */
  cut(left: number, top: number, right: number, bottom: number, within: TileBox): boolean {
    this.left = Math.max(left, within.left);
    this.top = Math.max(top, within.top);
    this.columns = Math.min(right, within.left + within.columns) - this.left;
    this.rows = Math.min(bottom, within.top + within.rows) - this.top;
    return this.columns > 0 && this.rows > 0;
  }
}

/** The draw that a batch has in hand, and the tiles of its picture that it may touch. */
export class PlacedDraw extends TileBox {
  list = new DrawList();
  /** Its index in that list, where its words start in the list's `work`, and its index in the batch. */
  index = 0;
  at = 0;
  batchIndex = 0;
  /** The clip that cuts it or, if it `isMask`, that it adds to. */
  clip = NO_CLIP;
  isMask = false;

  /** Roughly how many rows of samples its segments cross. */
  crossings(): number {
    const { ints, floats } = this.list.work;
    const most = ints[this.at + SEGMENT_COUNT] * this.rows * TILE_PIXELS;
    return (Math.min(floats[this.at + LENGTH], most) * SAMPLES_ACROSS) >>> 0;
  }
}
