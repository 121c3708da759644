import { currentRealm, within } from '../events/realm.js';
import { mixer, type MixerInput } from './mixer.js';
import { type Pcm, sampleClock } from './pcm.js';
import { startPump } from './pump.js';
import { chain, type Gains } from './sound-transform.js';
import { audioContext, type Block, Outlet } from './speakers.js';

/** How many samples are kept after they have sounded, for peaks and spectra. */
export const HISTORY = 1024;

/** Where a voice gets its samples. */
export interface Feed {
  /** How many samples are to be in hand before they are due. */
  readonly lead: number;
  /** The samples from `position` on: null if they are yet to come, and none at the end. */
  next(position: number): Pcm | null;
}

/**
 * One playing of a sound. It keeps time by the page's clock and not by the sound card's, so it goes
 * on while the browser allows no sound, and repeats exactly under a virtual clock.
 */
export class Voice implements MixerInput {
  readonly #feed: Feed;
  readonly #onComplete: () => void;
  readonly #realm = currentRealm();
  readonly #outlet: Outlet | null;
  readonly #cancelTimer: () => void;
  #gains: Gains;
  #blocks: Block[] = [];
  /** How many samples the feed has given. */
  #fed = 0;
  #isFeedOver = false;
  /** The clock's reading at the first sample. */
  #origin = sampleClock();
  #stoppedAt: number | null = null;

  constructor(feed: Feed, gains: Gains, onComplete: () => void) {
    const context = audioContext();
    this.#feed = feed;
    this.#gains = gains;
    this.#onComplete = onComplete;
    this.#outlet = context && new Outlet(context);
    this.#cancelTimer = startPump(this.pump, () => this.#end());
    this.applyGains();
    mixer.inputs.add(this);
    // A feed may run the program's code, which expects `play` to have returned.
    queueMicrotask(() => within(this.#realm, this.pump));
  }

  /** How many samples have sounded. */
  get played(): number {
    return this.#stoppedAt ?? Math.min(sampleClock() - this.#origin, this.#fed);
  }

  get gains(): Gains {
    return this.#gains;
  }
  set gains(value: Gains) {
    this.#gains = value;
    this.applyGains();
  }

  applyGains(): void {
    this.#outlet?.setGains(chain(this.#gains, mixer.gains));
  }

  addTo(mix: Pcm, after: Gains): void {
    const { volume, leftToLeft, leftToRight, rightToLeft, rightToRight } = chain(
      this.#gains,
      after,
    );
    const end = this.played;
    const first = end - mix.left.length;
    for (const { start, left, right } of this.#blocks) {
      for (let at = Math.max(first, start); at < Math.min(end, start + left.length); at++) {
        const [l, r] = [left[at - start] * volume, right[at - start] * volume];
        mix.left[at - first] += l * leftToLeft + r * rightToLeft;
        mix.right[at - first] += l * leftToRight + r * rightToRight;
      }
    }
  }

  stop(): void {
    this.#cancelTimer();
  }

  /** Catches up with the clock. */
  readonly pump = (): void => {
    if (this.#stoppedAt !== null) return;
    const now = sampleClock();
    if (now - this.#origin >= this.#fed) {
      if (this.#isFeedOver) return this.#complete();
      // The feed fell behind. The sound goes on from where it broke off.
      this.#origin = now - this.#fed;
      this.#outlet?.hush();
    }
    const played = now - this.#origin;
    this.#blocks = this.#blocks.filter(({ start, left }) => start + left.length > played - HISTORY);
    this.#fillTo(played + this.#feed.lead);
    if (this.#stoppedAt === null) this.#outlet?.play(this.#blocks, this.played);
  };

  #fillTo(position: number): void {
    while (!this.#isFeedOver && this.#fed < position) {
      const pcm = this.#feed.next(this.#fed);
      if (!pcm || this.#stoppedAt !== null) return;
      if (pcm.left.length === 0) this.#isFeedOver = true;
      else this.#blocks.push({ ...pcm, start: this.#fed });
      this.#fed += pcm.left.length;
    }
  }

  #complete(): void {
    // Noted first, so that the last samples, which the speakers are yet to play, are not cut off.
    this.#stoppedAt = this.#fed;
    this.stop();
    this.#onComplete();
  }

  #end(): void {
    if (this.#stoppedAt === null) this.#outlet?.hush();
    this.#stoppedAt = this.played;
    this.#blocks = [];
    this.#outlet?.close();
    mixer.inputs.delete(this);
  }
}
