import { Rectangle } from '../../geom/index.js';
import { gpuOf, type Gpu, type FrameStats } from '../../gpu/index.js';
import {
  cannotInstantiate,
  nonNull,
  numberedError,
  oneOf,
  warnOnce,
  type int,
  type uint,
  type Untyped,
} from '../../lang/index.js';
import { IllegalOperationError } from '../../platform/utils/errors.js';
import { DisplayObjectContainer } from '../list/display-object-container.js';
import type { DisplayObject } from '../list/display-object.js';
import { HOST } from '../list/host.js';
import type { InteractiveObject } from '../list/interactive-object.js';
import { IS_NUMBERED, LOADER_INFO } from '../list/keys.js';
import { StageQuality } from '../list/stage-quality.js';
import { NODE } from '../tree/node.js';
import { StageDisplayState, StageScaleMode } from './constants.js';
import type { StageOptions } from './options.js';
import { Player } from './player.js';
import { Launcher, type Program } from './program.js';
import { objectOf } from './send.js';
import { elementOf } from './viewport.js';

/** The inherited properties that a stage has but does not let anyone set. */
const READ_ONLY =
  'alpha blendMode cacheAsBitmap filters focusRect height mask mouseEnabled opaqueBackground ' +
  'rotation rotationX rotationY rotationZ scale9Grid scaleX scaleY scaleZ scrollRect tabEnabled ' +
  'tabIndex transform visible width x y z';

const ALWAYS_NULL = [
  'name',
  'contextMenu',
  'accessibilityImplementation',
  'accessibilityProperties',
];

function refuse(): never {
  const text = 'The Stage class does not implement this property or method.';
  throw numberedError(IllegalOperationError, 2071, text);
}

/** The constant that `value` names, in whatever case. */
function named(constants: object, value: string): string | undefined {
  const wanted = String(value).toLowerCase();
  return Object.values(constants).find((constant) => constant.toLowerCase() === wanted);
}

let opening: { gpu: Gpu; options: StageOptions } | null = null;

export function openStage(gpu: Gpu, options: StageOptions): Stage {
  opening = { gpu, options };
  return new Stage();
}

/**
 * The root of a display list, drawn on a canvas. `createStage` makes one.
 * @flash flash.display
 */
export class Stage extends DisplayObjectContainer {
  /** @internal */
  readonly [HOST]: Player;
  /** @internal */
  static override readonly [IS_NUMBERED] = false;
  /** Accepted and unused: the browser shows its own menu. */
  showDefaultContextMenu: boolean = true;
  /** Always "unsupported". */
  readonly colorCorrectionSupport: string = 'unsupported';
  /** Always true. */
  readonly wmodeGPU: boolean = true;
  readonly #launcher: Launcher;
  #colorCorrection = 'default';
  #fullScreenSourceRect: Rectangle | null = null;

  constructor() {
    if (!opening) throw cannotInstantiate('Stage');
    const { gpu, options } = opening;
    opening = null;
    super();
    this[HOST] = new Player(this, gpu, options);
    this.color = options.backgroundColor ?? 0xffffff;
    this.frameRate = options.frameRate ?? this.frameRate;
    this.#launcher = new Launcher(this[HOST], options.parameters ?? {});
    this[LOADER_INFO] = this.#launcher.info;
    for (const name of ALWAYS_NULL)
      Object.defineProperty(this, name, { get: () => null, set: refuse });
    for (const name of READ_ONLY.split(' ')) {
      const get = (): unknown => Reflect.get(DisplayObjectContainer.prototype, name, this);
      Object.defineProperty(this, name, { get, set: refuse });
    }
  }

  /**
   * Starts a program: makes an instance of a class, which is on the stage while its constructor
   * runs, or calls a function with the stage. Returns the instance, or what the function returns.
   */
  run<T>(program: (stage: Stage) => T): T;
  run<T extends DisplayObject>(program: new () => T): T;
  run(program: Program): unknown;
  run(program: Program): unknown {
    this.#live();
    return this.#launcher.run(program);
  }

  /** Sends one frame's events, and then draws. */
  tick(): void {
    this.#live().tick();
  }

  /** Draws now, without advancing a frame. */
  render(): void {
    this.#live().render();
  }

  /** Removes the children, stops the frames and the program's timers, and frees the GPU memory. */
  dispose(): void {
    this[HOST].dispose();
  }

  /** Draws with another device from now on; the answer to `DeviceEvent.DEVICE_LOST` on your own. */
  replaceDevice(device: GPUDevice): void {
    const { link } = this.#live();
    const gpu = gpuOf(nonNull(device, 'device'));
    if (gpu.lost) throw new Error('replaceDevice was given a device that is lost too.');
    link.replace(gpu, false);
  }

  /** The GPU work of the last `tick` or `render`, that of its listeners included. */
  get frameStats(): Readonly<FrameStats> {
    return this[HOST].link.readStats();
  }

  /** The width in stage pixels. It follows the canvas when `scaleMode` is "noScale". */
  get stageWidth(): int {
    return this[HOST].viewport.stageWidth;
  }
  set stageWidth(value: int) {
    if (value !== this.stageWidth) warnOnce('Setting stageWidth does nothing: resize the canvas.');
  }

  /** The height in stage pixels. */
  get stageHeight(): int {
    return this[HOST].viewport.stageHeight;
  }
  set stageHeight(value: int) {
    if (value !== this.stageHeight)
      warnOnce('Setting stageHeight does nothing: resize the canvas.');
  }

  /** One of `StageScaleMode`: "showAll" for a stage that was given a size, else "noScale". */
  get scaleMode(): string {
    return this[HOST].viewport.scaleMode;
  }
  set scaleMode(value: string) {
    const mode = named(StageScaleMode, nonNull(value, 'scaleMode'));
    this[HOST].viewport.scaleMode = oneOf(mode, Object.values(StageScaleMode), 'scaleMode');
  }

  /** One of `StageAlign`, or `''` for the centre. */
  get align(): string {
    return this[HOST].viewport.align;
  }
  set align(value: string) {
    const edges = nonNull(value, 'align').toUpperCase();
    this[HOST].viewport.align = [...'TBLR'].filter((edge) => edges.includes(edge)).join('');
  }

  /** One of `StageQuality`. As in Flash it reads back in capitals, and ignores other values. */
  get quality(): string {
    return this[HOST].quality.toUpperCase();
  }
  set quality(value: string) {
    this[HOST].quality = named(StageQuality, value) ?? this[HOST].quality;
  }

  /** Frames a second, from 0.01 to 1000. No more run than the screen can show. */
  get frameRate(): number {
    return this[HOST].frameRate;
  }
  set frameRate(value: number) {
    this[HOST].frameRate = Math.max(0.01, Math.min(1000, value)) || this[HOST].frameRate;
  }

  /** The background, 0xRRGGBB. As in Flash it reads back with an alpha of 0xFF. */
  get color(): uint {
    return (this[HOST].color | 0xff000000) >>> 0;
  }
  set color(value: uint) {
    this[HOST].color = value & 0xffffff;
  }

  /** Device pixels to a CSS pixel. */
  get contentsScaleFactor(): number {
    return this[HOST].viewport.density;
  }

  /** The object that gets the keys; with null, the stage does. */
  get focus(): InteractiveObject | null {
    const { node } = this[HOST].focus;
    return node && objectOf(node);
  }
  set focus(value: InteractiveObject | null) {
    if (value) this[HOST].input?.claimKeyboard();
    this[HOST].focus.moveTo(value?.[NODE] ?? null);
  }

  /** Always true, as in Flash: what is assigned goes to the program's main object. */
  override get tabChildren(): boolean {
    return true;
  }
  override set tabChildren(value: boolean) {
    const main = this.#launcher.info.content;
    if (main instanceof DisplayObjectContainer) main.tabChildren = value;
  }

  /** A stage has none, and throws. */
  get textSnapshot(): Untyped {
    return refuse();
  }

  /** Accepted and unused: colours are sRGB, and the browser matches them to the screen. */
  get colorCorrection(): string {
    return this.#colorCorrection;
  }
  set colorCorrection(value: string) {
    this.#colorCorrection = nonNull(value, 'colorCorrection');
  }

  /** Whether a yellow frame marks the object that has the focus, unless a press gave it. */
  get stageFocusRect(): boolean {
    return this[HOST].focus.showsRing;
  }
  set stageFocusRect(value: boolean) {
    this[HOST].focus.showsRing = !!value;
  }

  /** One of `StageDisplayState`. Browsers allow full screen only in answer to a click or a key. */
  get displayState(): string {
    const isFull = elementOf(this[HOST].canvas)?.matches(':fullscreen');
    return isFull ? StageDisplayState.FULL_SCREEN : StageDisplayState.NORMAL;
  }
  set displayState(value: string) {
    const states = Object.values(StageDisplayState);
    const state = oneOf(named(StageDisplayState, value), states, 'displayState');
    const element = elementOf(this[HOST].canvas);
    if (state !== StageDisplayState.NORMAL) {
      element?.requestFullscreen().catch(({ message }) => warnOnce(`No full screen: ${message}`));
    } else if (this.displayState !== state) {
      void element?.ownerDocument.exitFullscreen();
    }
  }

  /** Whether the page lets the canvas fill the screen. */
  get allowsFullScreen(): boolean {
    return !!elementOf(this[HOST].canvas)?.ownerDocument.fullscreenEnabled;
  }

  /** The width of the screen in CSS pixels. */
  get fullScreenWidth(): uint {
    return globalThis.screen?.width ?? 0;
  }

  /** The height of the screen in CSS pixels. */
  get fullScreenHeight(): uint {
    return globalThis.screen?.height ?? 0;
  }

  /** Remembered, with a warning: full screen shows the whole stage, by its `scaleMode`. */
  get fullScreenSourceRect(): Rectangle | null {
    return this.#fullScreenSourceRect?.clone() ?? null;
  }
  set fullScreenSourceRect(value: Rectangle | null) {
    if (value) warnOnce('fullScreenSourceRect has no effect: the whole stage fills the screen.');
    this.#fullScreenSourceRect = value?.clone() ?? null;
  }

  /** Always empty: the browser moves the page clear of its keyboard. */
  get softKeyboardRect(): Rectangle {
    return new Rectangle();
  }

  /** Asks for `Event.RENDER` just before the next picture. */
  invalidate(): void {
    this[HOST].invalidated = true;
  }

  /** Always false: there are no sandboxes. */
  isFocusInaccessible(): boolean {
    return false;
  }

  #live(): Player {
    if (this[HOST].realm.ended) throw new Error('This stage has been disposed.');
    return this[HOST];
  }
}
