import { nonNull } from '../../lang/index.js';
import { announce, EventDispatcher } from '../events/event-dispatcher.js';
import { Event } from '../events/event.js';
import { peakOf, SAMPLES_PER_MILLISECOND, silence } from './pcm.js';
import {
  type Gains,
  gainsOf,
  type SoundTransform,
  transformOf,
  UNCHANGED,
} from './sound-transform.js';
import { type Feed, HISTORY, Voice } from './voice.js';

/** The key of the method that gives a new channel its voice. */
export const START: unique symbol = Symbol();

/**
 * One playing of a `Sound`. It sends `soundComplete` if it reaches the end.
 * @flash flash.media
 */
export class SoundChannel extends EventDispatcher {
  #voice: Voice | null = null;
  #firstSample = 0;

  /** Milliseconds into the sound. As in Flash, it goes on rising through the loops. */
  get position(): number {
    return (this.#firstSample + (this.#voice?.played ?? 0)) / SAMPLES_PER_MILLISECOND;
  }

  /** How loud the left side is now, from 0 to 1. */
  get leftPeak(): number {
    return this.#peak('left');
  }

  /** How loud the right side is now, from 0 to 1. */
  get rightPeak(): number {
    return this.#peak('right');
  }

  /** A copy of its volume and panning. Assign one to change them. */
  get soundTransform(): SoundTransform {
    return transformOf(this.#voice?.gains ?? UNCHANGED);
  }
  set soundTransform(value: SoundTransform) {
    const gains = gainsOf(nonNull(value, 'soundChannel'));
    if (this.#voice) this.#voice.gains = gains;
  }

  /** Ends it for good. `position` stays where it was. */
  stop(): void {
    this.#voice?.stop();
  }

  /** @internal */
  [START](feed: Feed, firstSample: number, gains: Gains): Voice {
    this.#firstSample = firstSample;
    return (this.#voice = new Voice(feed, gains, () => announce(this, Event.SOUND_COMPLETE)));
  }

  #peak(side: 'left' | 'right'): number {
    const latest = silence(HISTORY);
    this.#voice?.addTo(latest, UNCHANGED);
    return Math.min(1, peakOf(latest[side]));
  }
}
