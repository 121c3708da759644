import {
  ArgumentError,
  type int,
  invalidParameter,
  nonNull,
  numberedError,
  oneOf,
  type uint,
  warnOnce,
} from '../../lang/index.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { Event } from '../events/event.js';
import { SampleDataEvent } from '../events/media-events.js';
import { outOfSequence, streamError, Transfer } from '../net/transfer.js';
import { fetchArgumentsOf, type URLRequest } from '../net/url-request.js';
import { ByteArray, bytesOf } from '../utils/byte-array.js';
import { generatedFeed, recordingFeed } from './feeds.js';
import { ID3Info, readId3 } from './id3.js';
import { mixer } from './mixer.js';
import {
  decodeSound,
  excerpt,
  type Pcm,
  resample,
  SAMPLE_RATE,
  SAMPLES_PER_MILLISECOND,
  silence,
} from './pcm.js';
import { SoundChannel, START } from './sound-channel.js';
import { gainsOf, type SoundTransform, UNCHANGED } from './sound-transform.js';
import type { Voice } from './voice.js';

/** Flash plays so many sounds at once. */
const MAX_CHANNELS = 32;

/** The key of the method that gives a sound the samples of a file. */
export const ADOPT_FILE: unique symbol = Symbol();

/**
 * Options for `Sound.load`. They have no effect: a sound loads whole, and CORS decides if it may.
 * @flash flash.media
 */
export class SoundLoaderContext {
  bufferTime: number;
  checkPolicyFile: boolean;

  constructor(bufferTime: number = 1000, checkPolicyFile: boolean = false) {
    this.bufferTime = bufferTime;
    this.checkPolicyFile = checkPolicyFile;
  }
}

/**
 * A recording, or with none a sound whose `sampleData` listeners make it as it plays. A load sends
 * `open` and `progress`, and then `id3` and `complete`, or `ioError`.
 * @flash flash.media
 */
export class Sound extends EventDispatcher {
  readonly #progress = { bytesLoaded: 0, bytesTotal: 0 };
  #pcm: Pcm | null = null;
  #id3 = new ID3Info();
  #url: string | null = null;
  #transfer: Transfer | null = null;
  /** The voices that were started during the load under way; null if there is no such load. */
  #waiting: Voice[] | null = null;
  /** Where the last `extract` ended. */
  #extracted = 0;

  /** Given a request, it starts to load at once. */
  constructor(stream: URLRequest | null = null, _context: SoundLoaderContext | null = null) {
    super();
    if (stream) this.#load(stream);
  }

  /** How much of the file has arrived. */
  get bytesLoaded(): uint {
    return this.#progress.bytesLoaded;
  }

  /** How large the file is, or 0 while that is unknown. */
  get bytesTotal(): int {
    return this.#progress.bytesTotal;
  }

  /** The file's tags. */
  get id3(): ID3Info {
    return this.#id3;
  }

  /** Whether it has been told to play, and is waiting for its file. */
  get isBuffering(): boolean {
    return Boolean(this.#waiting?.length);
  }

  /** Always false: there are no sandboxes. */
  get isURLInaccessible(): boolean {
    return false;
  }

  /** In milliseconds; 0 until all of it has loaded. */
  get length(): number {
    return (this.#pcm?.left.length ?? 0) / SAMPLES_PER_MILLISECOND;
  }

  /** The address that it was loaded from. */
  get url(): string | null {
    return this.#url;
  }

  /** Loads any file that the browser can decode. A sound loads only once. */
  load(stream: URLRequest, _context: SoundLoaderContext | null = null): void {
    this.#load(stream);
  }

  /** Takes a file from the next `bytesLength` bytes. It is decoded in the background. */
  loadCompressedDataFromByteArray(bytes: ByteArray, bytesLength: uint): void {
    const file = new ByteArray();
    requireBytes(bytes, bytesLength).readBytes(file, 0, bytesLength);
    this.#start((transfer) => this.#decode(transfer, bytesOf(file).slice(), 'a ByteArray'));
  }

  /** Takes raw samples, each a `float` or a `short`, from the position of `bytes` on. */
  loadPCMFromByteArray(
    bytes: ByteArray,
    samples: uint,
    format: string = 'float',
    stereo: boolean = true,
    sampleRate: number = 44100,
  ): void {
    const isFloat = oneOf(format, ['float', 'short'], 'format') === 'float';
    if (!(sampleRate > 0)) throw invalidParameter();
    requireBytes(bytes, samples * (isFloat ? 4 : 2) * (stereo ? 2 : 1));
    const read = (): number => (isFloat ? bytes.readFloat() : bytes.readShort() / 0x8000);
    const { left, right } = silence(samples);
    for (let at = 0; at < samples; at++) {
      left[at] = read();
      right[at] = stereo ? read() : left[at];
    }
    const step = sampleRate / SAMPLE_RATE;
    this.#transfer?.cancel();
    this.#adopt({ left: resample(left, step), right: resample(right, step) });
  }

  /** Stops the load under way, and whatever was waiting to play it. */
  close(): void {
    this.#transfer?.cancel();
    for (const voice of this.#waiting ?? []) voice.stop();
    this.#waiting = null;
  }

  /**
   * Plays it from `startTime` milliseconds in, `loops` times in all. Returns null if 32 sounds are
   * playing, or if `startTime` is past the end.
   */
  play(
    startTime: number = 0,
    loops: int = 0,
    sndTransform: SoundTransform | null = null,
  ): SoundChannel {
    const start = Math.max(0, Math.round(startTime * SAMPLES_PER_MILLISECOND)) || 0;
    const isPastEnd = this.#pcm && start > this.#pcm.left.length;
    if (isPastEnd || mixer.inputs.size >= MAX_CHANNELS) return null!;
    const channel = new SoundChannel();
    const gains = sndTransform ? gainsOf(sndTransform) : UNCHANGED;
    if (this.#pcm || this.#waiting) {
      const feed = recordingFeed(() => this.#pcm, start, Math.max(1, loops));
      const voice = channel[START](feed, start, gains);
      this.#waiting?.push(voice);
    } else if (!this.#transfer || this.hasEventListener(SampleDataEvent.SAMPLE_DATA)) {
      channel[START](generatedFeed(this), 0, gains);
    }
    return channel;
  }

  /**
   * Writes up to `length` samples to `target`, each as a left and a right float at 44,100 Hz, and
   * returns how many. With no `startPosition`, it goes on from where it last ended.
   */
  extract(target: ByteArray, length: number, startPosition: number = -1): number {
    nonNull(target, 'target');
    if (this.#waiting) warnOnce('Sound.extract finds no samples until the whole sound has loaded.');
    const start = startPosition >= 0 ? Math.floor(startPosition) : this.#extracted;
    const end = start + Math.max(0, length);
    const { left, right } = excerpt(this.#pcm ?? silence(0), start, end);
    for (let at = 0; at < left.length; at++) {
      target.writeFloat(left[at]);
      target.writeFloat(right[at]);
    }
    this.#extracted = start + left.length;
    return left.length;
  }

  /** @internal */
  [ADOPT_FILE](file: Uint8Array, pcm: Pcm): boolean {
    const id3 = readId3(file);
    this.#id3 = id3 ?? this.#id3;
    this.#progress.bytesLoaded = this.#progress.bytesTotal = file.length;
    this.#adopt(pcm);
    return id3 !== null;
  }

  #adopt(pcm: Pcm): void {
    const waiting = this.#waiting ?? [];
    this.#pcm = pcm;
    this.#waiting = null;
    for (const voice of waiting) voice.pump();
  }

  #load(request: URLRequest): void {
    const wanted = fetchArgumentsOf(request);
    if (this.#transfer || this.#pcm) throw outOfSequence();
    this.#start(async (transfer) => {
      const failure = streamError(wanted.url);
      const { bytes, url } = await transfer.download(wanted, this.#progress, { failure });
      this.#url = url;
      await this.#decode(transfer, bytes, wanted.url);
      transfer.send(new Event(Event.COMPLETE));
    });
  }

  #start(work: (transfer: Transfer) => Promise<void>): void {
    this.#transfer?.cancel();
    this.#waiting ??= [];
    this.#transfer = new Transfer(this, (transfer) =>
      work(transfer).catch((error) => {
        transfer.step(() => {
          for (const voice of this.#waiting ?? []) voice.stop();
          this.#waiting = null;
        });
        throw error;
      }),
    );
  }

  async #decode(transfer: Transfer, file: Uint8Array<ArrayBuffer>, source: string): Promise<void> {
    const pcm = await decodeSound(file).catch(({ message }: Error) => {
      throw streamError(source)(message);
    });
    transfer.step(() => this[ADOPT_FILE](file, pcm) && transfer.send(new Event(Event.ID3)));
  }
}

function requireBytes(bytes: ByteArray, count: number): ByteArray {
  if (nonNull(bytes, 'bytes').bytesAvailable >= count) return bytes;
  // Flash's wording, although it has nothing to do with the cause.
  const text = 'The AMF encoding of the arguments cannot exceed 40K.';
  throw numberedError(ArgumentError, 2084, text);
}
