import type { Vector } from '../../lang/index.js';
import { describeEvent, Event } from '../../platform/events/event.js';
import type { ByteArray } from '../../platform/utils/byte-array.js';
import type { BitmapData } from '../bitmap/bitmap-data.js';

/**
 * A `ShaderJob` that ran in the background has written its result.
 * @flash flash.events
 */
export class ShaderEvent extends Event {
  static override readonly COMPLETE = 'complete';

  /** The job's target, if that is a bitmap. */
  bitmapData: BitmapData;
  /** The job's target, if that is a byte array. */
  byteArray: ByteArray;
  /** The job's target, if that is a vector. */
  vector: Vector<number>;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    bitmap: BitmapData | null = null,
    array: ByteArray | null = null,
    vector: Vector<number> | null = null,
  ) {
    super(type, bubbles, cancelable);
    this.bitmapData = bitmap!;
    this.byteArray = array!;
    this.vector = vector!;
  }

  override clone(): Event {
    const { type, bubbles, cancelable, bitmapData, byteArray, vector } = this;
    return new ShaderEvent(type, bubbles, cancelable, bitmapData, byteArray, vector);
  }

  override toString(): string {
    return describeEvent(this, 'ShaderEvent', 'bitmapData', 'byteArray', 'vector');
  }
}
