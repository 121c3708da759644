import { warnOnce } from '../../lang/index.js';
import { dispatch, type EventDispatcher } from '../events/event-dispatcher.js';
import { StatusEvent } from '../events/media-events.js';
import { currentRealm, within } from '../events/realm.js';
import { trackLoad } from '../net/pending.js';

export function canCapture(): boolean {
  return Boolean(globalThis.navigator?.mediaDevices?.getUserMedia);
}

/** What a camera or microphone gives once it is open. */
export interface Capture {
  close(): void;
}

/**
 * Opens a camera or a microphone while the program has a use for it, and sends the `status` event
 * that tells whether the user allowed it.
 */
export class CaptureSwitch<C extends Capture> {
  capture: C | null = null;
  muted = true;
  readonly #device: EventDispatcher;
  readonly #name: string;
  readonly #open: () => Promise<C>;
  /** Ends the present use; null while there is none. */
  #release: (() => void) | null = null;

  constructor(device: EventDispatcher, name: 'Camera' | 'Microphone', open: () => Promise<C>) {
    this.#device = device;
    this.#name = name;
    this.#open = open;
  }

  turn(on: boolean): void {
    if (!on) return this.#release?.();
    if (this.#release) return;
    const realm = currentRealm();
    const release = (): void => {
      realm?.cleanups.delete(release);
      this.capture?.close();
      this.capture = this.#release = null;
    };
    const settle = (capture: C | null): void => {
      if (this.#release !== release) return capture?.close();
      const isNews = this.muted || !capture;
      this.capture = capture;
      this.muted = !capture;
      const code = `${this.#name}.${capture ? 'Unmuted' : 'Muted'}`;
      const event = new StatusEvent(StatusEvent.STATUS, false, false, code, 'status');
      if (isNews) within(realm, () => dispatch(this.#device, event));
    };
    this.#release = release;
    realm?.cleanups.add(release);
    trackLoad(
      this.#open().then(settle, ({ message }: Error) => {
        warnOnce(`${this.#name} is muted: ${message}`);
        settle(null);
      }),
    );
  }
}
