import { type int, nonNull } from '../../lang/index.js';
import { simulatedDevices } from '../embedding.js';
import { dispatch, EventDispatcher, LISTENERS_CHANGED } from '../events/event-dispatcher.js';
import { SampleDataEvent } from '../events/media-events.js';
import { ByteArray } from '../utils/byte-array.js';
import { ActivityMeter } from './activity.js';
import { canCapture, CaptureSwitch } from './capture.js';
import { type MicrophoneInput, openMicrophone, openRecording } from './microphone-input.js';
import { peakOf, resample, SAMPLE_RATE } from './pcm.js';
import { gainsOf, type SoundTransform, transformOf, UNCHANGED } from './sound-transform.js';

/** Samples a second, by the kilohertz that Flash calls them. */
const RATES: Record<number, number> = {
  5: 5512.5,
  8: 8000,
  11: 11025,
  16: 16000,
  22: 22050,
  44: 44100,
};
/** How many samples, at `SAMPLE_RATE`, make one event. */
const BLOCK = 2048;

let theMicrophone: Microphone | undefined;

/**
 * The microphone. It starts, and the browser asks the user, when it gets a `sampleData` listener or
 * is looped back. A `status` event gives the answer.
 * @flash flash.media
 */
export class Microphone extends EventDispatcher {
  /** From 0 to 100; 50 leaves the sound as it is. */
  gain: number = 50;
  /** Kept, to no effect, as are the next four: they are for sending sound to a server. */
  codec: string = 'Nellymoser';
  enableVAD: boolean = true;
  encodeQuality: int = 6;
  framesPerPacket: int = 2;
  noiseSuppressionLevel: int = -30;

  readonly #switch = new CaptureSwitch(
    this,
    'Microphone',
    () => this.#open(),
    (input) => this.#pump(input),
  );
  readonly #meter = new ActivityMeter(this, 10);
  #rate = 8;
  #gains = UNCHANGED;
  #loopsBack = false;
  #suppressesEcho = false;
  /** Samples that are yet to fill a block. */
  #pending: number[] = [];
  #position = 0;

  /** Whether the page can ask for a microphone. */
  static get isSupported(): boolean {
    const standIns = simulatedDevices();
    return standIns ? Boolean(standIns.microphone) : canCapture();
  }

  /** One name, or none: the browser has the user choose among microphones. */
  static get names(): string[] {
    return Microphone.isSupported ? ['Microphone'] : [];
  }

  /** The microphone, or null if there can be none. */
  static getMicrophone(index: int = -1): Microphone {
    return Microphone.isSupported && index <= 0 ? (theMicrophone ??= new Microphone()) : null!;
  }

  /** How loud it is, from 0 to 100; -1 until it has started. */
  get activityLevel(): number {
    return this.#meter.level;
  }

  /** Its place in `names`. */
  get index(): int {
    return 0;
  }

  /** Its entry in `names`. */
  get name(): string {
    return 'Microphone';
  }

  /** True until the user has allowed it. */
  get muted(): boolean {
    return this.#switch.muted;
  }

  /** In kilohertz: the nearest of 5, 8, 11, 16, 22 and 44. */
  get rate(): int {
    return this.#rate;
  }
  set rate(value: int) {
    const distance = (rate: number): number => Math.abs(rate - value);
    [this.#rate] = Object.keys(RATES)
      .map(Number)
      .sort((a, b) => distance(a) - distance(b));
  }

  /** The `activityLevel` below which it counts as silent, and sends no samples. */
  get silenceLevel(): number {
    return this.#meter.threshold;
  }

  /** The milliseconds of silence that end its activity. */
  get silenceTimeout(): int {
    return this.#meter.timeout;
  }

  /** A copy of the transform whose volume applies when it is looped back. */
  get soundTransform(): SoundTransform {
    return transformOf(this.#gains);
  }
  set soundTransform(value: SoundTransform) {
    this.#gains = gainsOf(nonNull(value, 'sndTransform'));
  }

  /** What `setUseEchoSuppression` set. */
  get useEchoSuppression(): boolean {
    return this.#suppressesEcho;
  }

  /** Plays it through the speakers, or stops that. */
  setLoopBack(state: boolean = true): void {
    this.#loopsBack = state;
    this.#update();
  }

  /** Sets `silenceLevel`, and `silenceTimeout` unless `timeout` is negative. */
  setSilenceLevel(silenceLevel: number, timeout: int = -1): void {
    this.#meter.threshold = Math.max(0, Math.min(silenceLevel, 100));
    if (timeout >= 0) this.#meter.timeout = timeout;
  }

  /** Has the browser cancel echoes, from the next time that it starts. */
  setUseEchoSuppression(useEchoSuppression: boolean): void {
    this.#suppressesEcho = useEchoSuppression;
  }

  /** @internal */
  override [LISTENERS_CHANGED](): void {
    this.#update();
  }

  async #open(): Promise<MicrophoneInput> {
    // The settings that follow the call which starts it count too.
    await Promise.resolve();
    const standIn = simulatedDevices()?.microphone;
    return standIn ? openRecording(standIn) : openMicrophone(this.#suppressesEcho);
  }

  #update(): void {
    const isWanted = this.#loopsBack || this.hasEventListener(SampleDataEvent.SAMPLE_DATA);
    this.#switch.turn(isWanted && Microphone.isSupported);
  }

  #pump(input: MicrophoneInput): void {
    input.monitor?.(this.#loopsBack ? this.#gains.volume : 0);
    for (const sample of input.read()) this.#pending.push(sample);
    while (this.#pending.length >= BLOCK) this.#send(this.#pending.splice(0, BLOCK));
  }

  #send(block: number[]): void {
    const amplify = (sample: number): number =>
      Math.max(-1, Math.min((sample * this.gain) / 50, 1));
    const samples = resample(Float32Array.from(block, amplify), SAMPLE_RATE / RATES[this.#rate]);
    this.#meter.note(100 * peakOf(samples));
    if (!this.#meter.isActive) return;
    const data = new ByteArray();
    for (const sample of samples) data.writeFloat(sample);
    data.position = 0;
    dispatch(
      this,
      new SampleDataEvent(SampleDataEvent.SAMPLE_DATA, false, false, this.#position, data),
    );
    this.#position += samples.length;
  }
}
