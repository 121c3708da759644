import { describeEvent, Event } from './event.js';

/**
 * The stage entered or left full screen.
 * @flash flash.events
 */
export class FullScreenEvent extends Event {
  static readonly FULL_SCREEN = 'fullScreen';

  /** Whether it fills the screen now. */
  readonly fullScreen: boolean;

  constructor(
    type: string,
    bubbles: boolean = false,
    cancelable: boolean = false,
    fullScreen: boolean = false,
  ) {
    super(type, bubbles, cancelable);
    this.fullScreen = fullScreen;
  }

  override clone(): Event {
    return new FullScreenEvent(this.type, this.bubbles, this.cancelable, this.fullScreen);
  }

  override toString(): string {
    return describeEvent(this, 'FullScreenEvent', 'fullScreen');
  }
}
