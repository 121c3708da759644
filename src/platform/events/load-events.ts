import type { int } from '../../lang/index.js';
import { describeEvent, Event } from './event.js';

/**
 * More of a load has arrived.
 * @flash flash.events
 */
export class ProgressEvent extends Event {
  static readonly PROGRESS = 'progress';
  static readonly SOCKET_DATA = 'socketData';

  /** How much has arrived. */
  bytesLoaded: number;
  /** How much there is, or 0 if that is unknown. */
  bytesTotal: number;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    bytesLoaded: number = 0,
    bytesTotal: number = 0,
  ) {
    super(type, bubbles, cancelable);
    this.bytesLoaded = bytesLoaded;
    this.bytesTotal = bytesTotal;
  }

  override clone(): Event {
    return new ProgressEvent(
      this.type,
      this.bubbles,
      this.cancelable,
      this.bytesLoaded,
      this.bytesTotal,
    );
  }

  override toString(): string {
    return describeEvent(this, 'ProgressEvent', 'bytesLoaded', 'bytesTotal');
  }
}

/**
 * A server answered a request.
 * @flash flash.events
 */
export class HTTPStatusEvent extends Event {
  static readonly HTTP_STATUS = 'httpStatus';

  /** The HTTP status code, or 0 if there is none. */
  readonly status: int;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    status: int = 0,
  ) {
    super(type, bubbles, cancelable);
    this.status = status;
  }

  override clone(): Event {
    return new HTTPStatusEvent(this.type, this.bubbles, this.cancelable, this.status);
  }

  override toString(): string {
    return describeEvent(this, 'HTTPStatusEvent', 'status');
  }
}
