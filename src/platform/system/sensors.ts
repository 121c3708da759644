/** Flash's sensors as a desktop player has them: programs may listen, and hear nothing. */

import { describeEvent, Event } from '../events/event.js';
import { EventDispatcher } from '../events/event-dispatcher.js';

/**
 * Never reports. Programs ask `isSupported`, and fall back on the mouse.
 * @flash flash.sensors
 */
export class Accelerometer extends EventDispatcher {
  static readonly isSupported: boolean = false;
  readonly muted: boolean = true;

  /** Has no effect. */
  setRequestedUpdateInterval(_interval: number): void {}
}

/**
 * A reading of an `Accelerometer`, in units of gravity.
 * @flash flash.events
 */
export class AccelerometerEvent extends Event {
  static readonly UPDATE = 'update';

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    public timestamp: number = 0,
    public accelerationX: number = 0,
    public accelerationY: number = 0,
    public accelerationZ: number = 0,
  ) {
    super(type, bubbles, cancelable);
  }

  override clone(): Event {
    const { type, bubbles, cancelable, timestamp } = this;
    const reading = [this.accelerationX, this.accelerationY, this.accelerationZ] as const;
    return new AccelerometerEvent(type, bubbles, cancelable, timestamp, ...reading);
  }

  override toString(): string {
    const reading = ['accelerationX', 'accelerationY', 'accelerationZ'];
    return describeEvent(this, 'AccelerometerEvent', 'timestamp', ...reading);
  }
}
