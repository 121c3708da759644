import { describeEvent, type Event } from './event.js';
import { TextEvent } from './text-event.js';

/**
 * A server answered an upload.
 * @flash flash.events
 */
export class DataEvent extends TextEvent {
  static readonly DATA = 'data';
  static readonly UPLOAD_COMPLETE_DATA = 'uploadCompleteData';

  /** The answer. */
  get data(): string {
    return this.text;
  }
  set data(value: string) {
    this.text = value;
  }

  override clone(): Event {
    return new DataEvent(this.type, this.bubbles, this.cancelable, this.text);
  }

  override toString(): string {
    return describeEvent(this, 'DataEvent', 'data');
  }
}
