import type { Untyped } from '../../lang/index.js';
import type { ByteArray } from '../utils/byte-array.js';
import { describeEvent, Event } from './event.js';

/**
 * A `Sound` wants samples, or a `Microphone` has some.
 * @flash flash.events
 */
export class SampleDataEvent extends Event {
  static readonly SAMPLE_DATA = 'sampleData';

  /** How many samples came before these. */
  position: number;
  /** Write 2,048 to 8,192 pairs of floats here for a sound; fewer end it. A microphone's are single. */
  data: ByteArray;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    position: number = 0,
    data: ByteArray | null = null,
  ) {
    super(type, bubbles, cancelable);
    this.position = position;
    this.data = data!;
  }

  override clone(): Event {
    return new SampleDataEvent(this.type, this.bubbles, this.cancelable, this.position, this.data);
  }

  override toString(): string {
    return describeEvent(this, 'SampleDataEvent', 'position', 'data');
  }
}

/**
 * A microphone's noise, or a camera's motion, began or ended.
 * @flash flash.events
 */
export class ActivityEvent extends Event {
  static readonly ACTIVITY = 'activity';

  /** Whether it began. */
  activating: boolean;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    activating: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.activating = activating;
  }

  override clone(): Event {
    return new ActivityEvent(this.type, this.bubbles, this.cancelable, this.activating);
  }

  override toString(): string {
    return describeEvent(this, 'ActivityEvent', 'activating');
  }
}

/**
 * The user allowed or refused a camera or a microphone.
 * @flash flash.events
 */
export class StatusEvent extends Event {
  static readonly STATUS = 'status';

  /** Such as `Camera.Muted`. */
  code: string;
  /** `status`, `warning` or `error`. */
  level: string;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    code: string = '',
    level: string = '',
  ) {
    super(type, bubbles, cancelable);
    this.code = code;
    this.level = level;
  }

  override clone(): Event {
    return new StatusEvent(this.type, this.bubbles, this.cancelable, this.code, this.level);
  }

  override toString(): string {
    return describeEvent(this, 'StatusEvent', 'code', 'level');
  }
}

/**
 * News of a `NetConnection` or a `NetStream`.
 * @flash flash.events
 */
export class NetStatusEvent extends Event {
  static readonly NET_STATUS = 'netStatus';

  /** Has a `code`, such as `NetStream.Play.Start`, and a `level`. */
  info: Untyped;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    info: Untyped = null,
  ) {
    super(type, bubbles, cancelable);
    this.info = info;
  }

  override clone(): Event {
    return new NetStatusEvent(this.type, this.bubbles, this.cancelable, this.info);
  }

  override toString(): string {
    return describeEvent(this, 'NetStatusEvent', 'info');
  }
}
