/** Makes voices audible, through Web Audio. Nothing that a program can read depends on it. */
import { simulatedDevices } from '../embedding.js';
import { onGestures } from './gestures.js';
import { excerpt, type Pcm, SAMPLE_RATE } from './pcm.js';
import type { Gains } from './sound-transform.js';

/** Seconds by which sound is put off, so that Web Audio is told of it in time. */
const LATENCY = 0.03;
/** Seconds by which the sound card's clock may stray from the page's before sound is moved. */
const MAX_DRIFT = 0.1;

/** Samples, and the index that the first of them has in its voice. */
export interface Block extends Pcm {
  readonly start: number;
}

let shared: AudioContext | undefined;

/** The page's one context, which may be waiting for a gesture. Null where nothing is to be heard. */
export function audioContext(): AudioContext | null {
  if (simulatedDevices() || typeof AudioContext === 'undefined') return null;
  if (shared) return shared;
  // At Flash's rate, blocks join exactly; the browser resamples the mix as a whole.
  const context = new AudioContext({ sampleRate: SAMPLE_RATE });
  onGestures(() => context.state !== 'running' && void context.resume());
  return (shared = context);
}

/** One voice's way to the speakers. */
export class Outlet {
  readonly #context: AudioContext;
  readonly #splitter: ChannelSplitterNode;
  readonly #merger: ChannelMergerNode;
  /** Left to left, left to right, right to left and right to right. */
  readonly #matrix: GainNode[];
  readonly #sources = new Set<AudioBufferSourceNode>();
  /** When, by the context's clock, the voice's first sample is due; null if nothing is scheduled. */
  #origin: number | null = null;
  /** The first sample that is not yet scheduled. */
  #scheduled = 0;
  #closed = false;

  constructor(context: AudioContext) {
    this.#context = context;
    this.#splitter = context.createChannelSplitter(2);
    this.#merger = context.createChannelMerger(2);
    this.#matrix = [0, 1, 2, 3].map((index) => {
      const gain = context.createGain();
      this.#splitter.connect(gain, index >> 1).connect(this.#merger, 0, index & 1);
      return gain;
    });
    this.#merger.connect(context.destination);
  }

  setGains({ volume, leftToLeft, leftToRight, rightToLeft, rightToRight }: Gains): void {
    [leftToLeft, leftToRight, rightToLeft, rightToRight].forEach((gain, index) => {
      this.#matrix[index].gain.value = gain * volume;
    });
  }

  /** Schedules what is new in `blocks`, given that the voice is now at the sample `played`. */
  play(blocks: readonly Block[], played: number): void {
    const { currentTime, state } = this.#context;
    if (state !== 'running') return this.hush();
    const origin = (Math.round((currentTime + LATENCY) * SAMPLE_RATE) - played) / SAMPLE_RATE;
    if (this.#origin === null || Math.abs(origin - this.#origin) > MAX_DRIFT) {
      this.hush();
      this.#origin = origin;
      this.#scheduled = played;
    }
    for (const block of blocks) {
      const end = block.start + block.left.length;
      if (end <= this.#scheduled) continue;
      const rest = excerpt(block, this.#scheduled - block.start, Infinity);
      this.#schedule(rest, this.#origin + this.#scheduled / SAMPLE_RATE);
      this.#scheduled = end;
    }
  }

  /** Calls off all that is scheduled. */
  hush(): void {
    for (const source of this.#sources) source.stop();
    this.#origin = null;
  }

  /** Leaves the graph, once what is scheduled has sounded. */
  close(): void {
    this.#closed = true;
    if (this.#sources.size === 0) this.#merger.disconnect();
  }

  #schedule({ left, right }: Pcm, time: number): void {
    const buffer = this.#context.createBuffer(2, left.length, SAMPLE_RATE);
    buffer.copyToChannel(left, 0);
    buffer.copyToChannel(right, 1);
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    source.onended = () => {
      this.#sources.delete(source);
      if (this.#closed) this.close();
    };
    source.connect(this.#splitter);
    source.start(Math.max(0, time));
    this.#sources.add(source);
  }
}
