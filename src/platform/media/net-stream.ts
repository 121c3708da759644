import { nonNull, type uint, type Untyped } from '../../lang/index.js';
import { EventDispatcher } from '../events/event-dispatcher.js';
import { reportUncaught } from '../events/realm.js';
import { type LoadFailure, streamError, Transfer } from '../net/transfer.js';
import { FRAMES, FrameSource } from './frames.js';
import { mixer, type MixerInput } from './mixer.js';
import { type NetConnection, notConnected, sendStatus } from './net-connection.js';
import { createPlayback, type Playback } from './playback.js';
import { gainsOf, type SoundTransform, transformOf, UNCHANGED } from './sound-transform.js';
import { startPump } from './pump.js';

const NO_FLV = 'FLV is not supported, since no browser plays it. Convert it to WebM or MP4.';

/**
 * Plays a video file, of any kind that the browser can, for a `Video` to show. It tells how things
 * stand by `netStatus` events, and by calls of its `client`.
 * @flash flash.net
 */
export class NetStream extends EventDispatcher {
  /** The object whose `onMetaData` and `onPlayStatus` are called, if it has them. */
  client: Untyped = this;
  /** Kept, to no effect: a file loads whole before it plays. */
  bufferTime: number = 0.1;
  /** Kept, to no effect: CORS decides what may be loaded. */
  checkPolicyFile: boolean = false;
  /** @internal */
  readonly [FRAMES] = new FrameSource();

  readonly #progress = { bytesLoaded: 0, bytesTotal: 0 };
  readonly #sound: MixerInput = { applyGains: () => this.#applyGains(), stop() {} };
  #gains = UNCHANGED;
  #transfer: Transfer | null = null;
  #stopPumping: (() => void) | null = null;
  /** Null until the file has opened. */
  #playback: Playback | null = null;
  #isPaused = false;
  #hasEnded = false;
  /** Where to begin, if there was a seek before the file had opened. */
  #startTime = 0;
  /** The codes of the events that are to be sent at the next pump. */
  #notices: string[] = [];

  constructor(connection: NetConnection, _peerID: string = 'connectToFMS') {
    super();
    if (!nonNull(connection, 'connection').connected) throw notConnected();
  }

  /** Seconds that have loaded and are yet to play. */
  get bufferLength(): number {
    return this.#playback ? this.#playback.element.duration - this.#playback.time : 0;
  }

  /** How much of the file has arrived. */
  get bytesLoaded(): uint {
    return this.#progress.bytesLoaded;
  }

  /** How large the file is, or 0 while that is unknown. */
  get bytesTotal(): uint {
    return this.#progress.bytesTotal;
  }

  /** How many pictures the last second had. */
  get currentFPS(): number {
    return this[FRAMES].rate;
  }

  /** Seconds from the start. */
  get time(): number {
    return this.#playback?.time ?? 0;
  }

  /** A copy of the transform whose volume it plays at. Assign one to change that. */
  get soundTransform(): SoundTransform {
    return transformOf(this.#gains);
  }
  set soundTransform(value: SoundTransform) {
    this.#gains = gainsOf(nonNull(value, 'sndTransform'));
    this.#applyGains();
  }

  /** Loads and plays the file at an address, in place of any other. */
  play(...args: unknown[]): void {
    const url = String(nonNull(args[0], 'url'));
    this.#close();
    const playback = createPlayback(async (element) =>
      this[FRAMES].publish(await createImageBitmap(element)),
    );
    mixer.inputs.add(this.#sound);
    this.#stopPumping = startPump(
      () => this.#pump(),
      () => {
        playback.close();
        mixer.inputs.delete(this.#sound);
        this.#playback = this.#stopPumping = null;
      },
    );
    // A stream sends none of the events of a load, so they go to nobody.
    this.#transfer = new Transfer(new EventDispatcher(), async (transfer) => {
      const fault = await this.#open(transfer, url, playback);
      transfer.step(() => {
        if (!fault) return this.#begin(transfer, playback);
        this.#stopPumping?.();
        sendStatus(this, ...fault);
      });
    });
  }

  /** Holds it where it is. */
  pause(): void {
    this.#setPaused(true);
  }

  /** Lets it go on. */
  resume(): void {
    this.#setPaused(false);
  }

  /** Pauses or resumes it. */
  togglePause(): void {
    this.#setPaused(!this.#isPaused);
  }

  /** Moves to a time in seconds. */
  seek(offset: number): void {
    this.#startTime = Math.max(0, offset) || 0;
    this.#notices.push('NetStream.Seek.Notify');
    if (!this.#playback) return;
    this.#hasEnded = false;
    this.#cue(this.#playback);
  }

  /** Stops it and lets go of the file. A `Video` keeps the last picture. */
  close(): void {
    this.#close();
  }

  /** The same as `close`. */
  dispose(): void {
    this.#close();
  }

  /** Resolves to what went wrong, if anything did. */
  async #open(
    transfer: Transfer,
    url: string,
    playback: Playback,
  ): Promise<[code: string, fault: string] | null> {
    let bytes: Uint8Array<ArrayBuffer>;
    try {
      const handlers = { failure: streamError(url) };
      ({ bytes } = await transfer.download({ url, init: {} }, this.#progress, handlers));
    } catch (error) {
      const { message, advice } = error as LoadFailure;
      const fault = [message, advice, /\.flv($|\?)/i.test(url) && NO_FLV].filter(Boolean).join(' ');
      return ['NetStream.Play.StreamNotFound', fault];
    }
    try {
      if (String.fromCharCode(...bytes.subarray(0, 3)) === 'FLV') throw new Error(NO_FLV);
      await playback.open(new Blob([bytes]));
      return null;
    } catch (error) {
      return ['NetStream.Play.NoSupportedTrackFound', `${url}: ${(error as Error).message}`];
    }
  }

  #begin(transfer: Transfer, playback: Playback): void {
    const { duration, videoWidth: width, videoHeight: height } = playback.element;
    this.#playback = playback;
    this.#applyGains();
    this.#cue(playback);
    // Each is a step of its own, since a listener may close the stream.
    transfer.step(() => sendStatus(this, 'NetStream.Play.Start'));
    transfer.step(() => sendStatus(this, 'NetStream.Buffer.Full'));
    transfer.step(() => this.#tell('onMetaData', { duration, width, height }));
  }

  #cue(playback: Playback): void {
    if (this.#startTime !== playback.time) playback.seek(this.#startTime);
    if (!this.#isPaused) playback.play();
  }

  #setPaused(paused: boolean): void {
    if (paused === this.#isPaused) return;
    this.#isPaused = paused;
    this.#notices.push(paused ? 'NetStream.Pause.Notify' : 'NetStream.Unpause.Notify');
    if (paused) this.#playback?.pause();
    else this.#playback?.play();
  }

  #pump(): void {
    const playback = this.#playback;
    if (!playback) return;
    playback.pump();
    for (const code of this.#notices.splice(0)) sendStatus(this, code);
    if (playback !== this.#playback || this.#hasEnded || !playback.ended) return;
    this.#hasEnded = true;
    for (const code of ['Buffer.Flush', 'Play.Stop', 'Buffer.Empty'])
      sendStatus(this, `NetStream.${code}`);
    this.#tell('onPlayStatus', { code: 'NetStream.Play.Complete', level: 'status' });
  }

  #tell(method: string, info: object): void {
    try {
      this.client?.[method]?.(info);
    } catch (error) {
      reportUncaught(error);
    }
  }

  #applyGains(): void {
    const volume = Math.max(0, Math.min(this.#gains.volume * mixer.gains.volume, 1));
    if (this.#playback) this.#playback.element.volume = volume;
  }

  #close(): void {
    this.#transfer?.cancel();
    this.#stopPumping?.();
    this.#progress.bytesLoaded = this.#progress.bytesTotal = this.#startTime = 0;
    this.#isPaused = this.#hasEnded = false;
    this.#notices = [];
  }
}
