import { ArgumentError, numberedError, type int, type AnyFunction } from '../../lang/index.js';
import { Event } from '../../platform/events/event.js';
import { Sprite } from './sprite.js';

/** The lowest priority that a listener can have. */
const LAST = -0x80000000;

/**
 * A name for a frame of a timeline.
 * @flash flash.display
 */
export class FrameLabel {
  readonly name: string;
  /** Counted from 1. */
  readonly frame: int;

  constructor(name: string, frame: int) {
    this.name = name;
    this.frame = frame | 0;
  }
}

/**
 * A stretch of a timeline.
 * @flash flash.display
 */
export class Scene {
  readonly name: string;
  readonly labels: FrameLabel[];
  readonly numFrames: int;

  constructor(name: string, labels: FrameLabel[], numFrames: int) {
    this.name = name;
    this.labels = labels;
    this.numFrames = numFrames | 0;
  }
}

/**
 * A sprite with a timeline. Made by code, it has one frame and no labels, as it has in Flash, so
 * there is nowhere for the playhead to go.
 * @flash flash.display
 */
export class MovieClip extends Sprite {
  #enabled = true;
  /** Accepted and unused. */
  trackAsMenu: boolean = false;
  #playing = false;
  #script: AnyFunction | null = null;

  /** Accepted and unused: it governs button frames, and there are none. */
  get enabled(): boolean {
    return this.#enabled;
  }

  set enabled(value: boolean) {
    this.#enabled = Boolean(value);
  }

  /** Always 1. */
  get currentFrame(): int {
    return 1;
  }

  /** Always 1. */
  get totalFrames(): int {
    return 1;
  }

  /** Always 1. */
  get framesLoaded(): int {
    return 1;
  }

  /** Always null. */
  get currentLabel(): string | null {
    return null;
  }

  /** Always null. */
  get currentFrameLabel(): string | null {
    return null;
  }

  /** Always empty. */
  get currentLabels(): FrameLabel[] {
    return [];
  }

  /** Its only scene. */
  get currentScene(): Scene {
    return new Scene('', [], 1);
  }

  /** Its only scene, in an array. */
  get scenes(): Scene[] {
    return [this.currentScene];
  }

  /** Whether it was last told to play. */
  get isPlaying(): boolean {
    return this.#playing;
  }

  /** Sets `isPlaying`. */
  play(): void {
    this.#playing = true;
  }

  /** Clears `isPlaying`. */
  stop(): void {
    this.#playing = false;
  }

  /** Plays from a frame. Any number means the only frame; a label throws, since there is none. */
  gotoAndPlay(frame: number | string, scene: string | null = null): void {
    checkFrame(frame, scene);
    this.#playing = true;
  }

  /** As `gotoAndPlay`, but stops. */
  gotoAndStop(frame: number | string, scene: string | null = null): void {
    checkFrame(frame, scene);
    this.#playing = false;
  }

  /** Stops on the only frame. */
  nextFrame(): void {
    this.#playing = false;
  }

  /** Stops on the only frame. */
  prevFrame(): void {
    this.#playing = false;
  }

  /** Plays the only scene. */
  nextScene(): void {
    this.#playing = true;
  }

  /** Plays the only scene. */
  prevScene(): void {
    this.#playing = true;
  }

  /** Takes pairs of a frame, counted from 0, and a function. That of frame 0 runs once, soon. */
  addFrameScript(...framesAndScripts: unknown[]): void {
    for (let i = 0; i < framesAndScripts.length; i += 2) {
      if (framesAndScripts[i] === 0) this.#setScript(framesAndScripts[i + 1] as AnyFunction | null);
    }
  }

  #setScript(script: AnyFunction | null): void {
    this.#script = script;
    super.addEventListener(Event.FRAME_CONSTRUCTED, this.#runScript, false, LAST);
  }

  readonly #runScript = (): void => {
    super.removeEventListener(Event.FRAME_CONSTRUCTED, this.#runScript);
    this.#script?.call(this);
  };
}

function checkFrame(frame: number | string, scene: string | null): void {
  if (scene) throw numberedError(ArgumentError, 2108, `Scene ${scene} was not found.`);
  if (typeof frame === 'string' && !/^\d+$/.test(frame)) {
    throw numberedError(ArgumentError, 2109, `Frame label ${frame} not found in scene ${scene}.`);
  }
}
