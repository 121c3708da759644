import { describeEvent, Event } from './event.js';

/** The `Gpu.part` in which bitmaps count how many of them have their pixels on that device alone. */
export function gpuOnlyBitmaps(): { count: number } {
  return { count: 0 };
}

/** Sent to a stage when its GPU device goes away, and when it has another. Not part of Flash. */
export class DeviceEvent extends Event {
  /** No frame runs and nothing is drawn until there is a new device. */
  static readonly DEVICE_LOST = 'deviceLost';
  /** The stage draws again. */
  static readonly DEVICE_RESTORED = 'deviceRestored';

  /** The browser's explanation of the loss. */
  readonly message: string;
  /** How many `BitmapData`s lost their latest pixels with the device, and need drawing again. */
  readonly bitmapsLost: number;

  constructor(type: string, message: string = '', bitmapsLost: number = 0) {
    super(type);
    this.message = message;
    this.bitmapsLost = bitmapsLost;
  }

  override clone(): Event {
    return new DeviceEvent(this.type, this.message, this.bitmapsLost);
  }

  override toString(): string {
    return describeEvent(this, 'DeviceEvent', 'message', 'bitmapsLost');
  }
}
