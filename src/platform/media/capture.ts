import { warnOnce } from '../../lang/index.js';
import { simulatedDevices } from '../embedding.js';
import { dispatch, type EventDispatcher } from '../events/event-dispatcher.js';
import { StatusEvent } from '../events/media-events.js';
import { currentRealm, within } from '../events/realm.js';
import { trackLoad } from '../net/pending.js';
import { startPump } from './pump.js';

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
  readonly #pump: (capture: C) => void;
  /** Ends the present use; null while there is none. */
  #release: (() => void) | null = null;

  /** `pump` is called at short intervals while the device is open. */
  constructor(
    device: EventDispatcher,
    name: 'Camera' | 'Microphone',
    open: () => Promise<C>,
    pump: (capture: C) => void,
  ) {
    this.#device = device;
    this.#name = name;
    this.#open = open;
    this.#pump = pump;
  }

  turn(on: boolean): void {
    if (!on) return this.#release?.();
    if (this.#release) return;
    const realm = currentRealm();
    const release = startPump(
      () => this.capture && this.#pump(this.capture),
      () => {
        this.capture?.close();
        this.capture = this.#release = null;
      },
    );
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
    trackLoad(
      this.#open().then(settle, ({ message }: Error) => {
        // A stand-in is the user's own setting, and a test must not pass without it.
        if (simulatedDevices())
          throw new Error(`The ${this.#name.toLowerCase()} setting is ${message}.`);
        warnOnce(`${this.#name} is muted: ${message}`);
        settle(null);
      }),
    );
  }
}
