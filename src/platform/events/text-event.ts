import { describeEvent, Event } from './event.js';

/**
 * Text was typed, or a link was clicked.
 * @flash flash.events
 */
export class TextEvent extends Event {
  static readonly LINK = 'link';
  static readonly TEXT_INPUT = 'textInput';

  /** What was typed, or the message that the event carries. */
  text: string;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    text: string = '',
  ) {
    super(type, bubbles, cancelable);
    this.text = text;
  }

  override clone(): Event {
    return new TextEvent(this.type, this.bubbles, this.cancelable, this.text);
  }

  override toString(): string {
    return describeEvent(this, 'TextEvent', 'text');
  }
}
