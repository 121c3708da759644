import { warnOnce } from '../../lang/index.js';
import { dispatch, type EventDispatcher, isHeard } from '../events/event-dispatcher.js';
import { SampleDataEvent } from '../events/media-events.js';
import { ByteArray } from '../utils/byte-array.js';
import { excerpt, type Pcm, SAMPLE_RATE, silence } from './pcm.js';
import type { Feed } from './voice.js';

/** A listener that gives fewer samples than this has ended its sound. */
const LEAST_GENERATED = 2048;

/** Plays a recording from the sample `start`, `times` times. `source` is null until it has loaded. */
export function recordingFeed(source: () => Pcm | null, start: number, times: number): Feed {
  return {
    // Longer than the second to which browsers slow the timers of a hidden page.
    lead: 2 * SAMPLE_RATE,
    next(position) {
      const pcm = source();
      if (!pcm) return null;
      const length = pcm.left.length - start;
      if (length <= 0 || position >= length * times) return silence(0);
      // A block runs on through the joins of a loop, so that a short loop does not make many.
      const block = silence(Math.min(SAMPLE_RATE / 2, length * times - position));
      for (let at = 0; at < block.left.length;) {
        const from = start + ((position + at) % length);
        const part = excerpt(pcm, from, from + block.left.length - at);
        block.left.set(part.left, at);
        block.right.set(part.right, at);
        at += part.left.length;
      }
      return block;
    },
  };
}

/** Asks the listeners of `sound` for samples. */
export function generatedFeed(sound: EventDispatcher): Feed {
  const data = new ByteArray();
  let isOver = false;
  return {
    // Enough to outlast a slow frame, and little enough to play an instrument by.
    lead: 3 * LEAST_GENERATED,
    next(position) {
      if (isOver) return silence(0);
      if (position === 0 && !isHeard(sound, SampleDataEvent.SAMPLE_DATA)) {
        warnOnce('A Sound was played that has neither a file nor a sampleData listener.');
      }
      data.length = 0;
      const event = new SampleDataEvent(SampleDataEvent.SAMPLE_DATA, false, false, position, data);
      dispatch(sound, event);
      const written = event.data ?? data;
      const block = silence(written.length >> 3);
      written.position = 0;
      for (let at = 0; at < block.left.length; at++) {
        block.left[at] = written.readFloat() || 0;
        block.right[at] = written.readFloat() || 0;
      }
      isOver = block.left.length < LEAST_GENERATED;
      return block;
    },
  };
}
