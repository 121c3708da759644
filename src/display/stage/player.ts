import type { Point } from '../../geom/index.js';
import type { Gpu } from '../../gpu/index.js';
import type { Affine } from '../../graphics/index.js';
import { embed } from '../../platform/embedding.js';
import { DeviceEvent } from '../../platform/events/device-event.js';
import { announce, dispatch } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { Realm, within } from '../../platform/events/realm.js';
import { broadcast } from '../list/broadcast.js';
import { draggedBy, endDrag } from '../list/drag.js';
import { detachRange } from '../list/hierarchy.js';
import { forgetHost, notePicture, noteRunning, type Host, type ListNode } from '../list/host.js';
import { NODE } from '../tree/node.js';
import { claimCanvas, type Claimant } from './canvas-claims.js';
import { CanvasInput } from './canvas-input.js';
import { DeviceLink } from './device-link.js';
import { FocusRing } from './focus-ring.js';
import { Focus } from './focus.js';
import { onEveryRefresh, Pacer } from './frame-loop.js';
import { Keys } from './keys.js';
import type { StageOptions } from './options.js';
import { Pointer } from './pointer.js';
import type { Stage } from './stage.js';
import { elementOf, Viewport } from './viewport.js';
import { Visibility } from './visibility.js';

/** The machinery behind a `Stage`: it runs the frames, and joins input, viewport and device. */
export class Player implements Host, Claimant {
  readonly stage: Stage;
  readonly realm = new Realm();
  readonly canvas: HTMLCanvasElement | OffscreenCanvas;
  readonly viewport: Viewport;
  readonly link: DeviceLink;
  readonly focus: Focus;
  input: CanvasInput | null = null;
  frameRate = 24;
  /** The background, 0xRRGGBB. */
  color = 0xffffff;
  quality = 'high';
  /** Whether `Event.RENDER` is owed. */
  invalidated = false;

  readonly #root: ListNode;
  readonly #pointer: Pointer;
  readonly #keys: Keys;
  readonly #ring: FocusRing;
  readonly #backgroundAlpha: number;
  readonly #giveUpCanvas: () => void;
  #hasCanvas = false;
  /** The stage's size as its listeners know it. */
  #announcedSize: string;

  constructor(stage: Stage, gpu: Gpu, options: StageOptions) {
    this.stage = stage;
    this.canvas = options.canvas;
    this.#root = stage[NODE];
    this.viewport = new Viewport(options, gpu.device.limits.maxTextureDimension2D);
    this.#backgroundAlpha = Math.round((options.backgroundAlpha ?? 1) * 255);
    this.link = new DeviceLink(this.canvas, gpu, !options.device, (event) => {
      this.enter(() => dispatch(stage, event));
      if (event.type === DeviceEvent.DEVICE_RESTORED) this.render();
    });
    this.focus = new Focus(this.#root, options.seamlessTabbing ?? true);
    this.#ring = new FocusRing(this.#root);
    this.#pointer = new Pointer(this, this.viewport, this.focus);
    this.#keys = new Keys(this.#root, this.focus);
    this.#giveUpCanvas = claimCanvas(this.canvas, this);
    this.#announcedSize = this.#size();
    embed(this.realm, options);
    noteRunning(this);
    if (options.autoStart ?? true) this.#start();
  }

  get pointer(): Point {
    return this.#pointer.position;
  }

  toClient(): Affine {
    return this.viewport.toClient();
  }

  childLeft(): void {
    this.focus.dropIfGone();
  }

  takeCanvas(): void {
    this.link.attach();
    this.viewport.attach(this.link.maxSide);
    const element = elementOf(this.canvas);
    this.input =
      element &&
      new CanvasInput(element, this, this.#pointer, this.#keys, (work) => this.enter(work));
    this.#hasCanvas = this.realm.wantsRedraw = true;
  }

  leaveCanvas(): void {
    this.#pointer.reset();
    this.input?.dispose();
    this.input = null;
    this.link.detach();
    this.#hasCanvas = false;
  }

  /** Runs `work` as this stage's code. */
  enter<T>(work: () => T): T {
    noteRunning(this);
    const result = within(this.realm, work);
    if (!this.realm.ended) this.input?.showCursor(this.#pointer.cursor);
    return result;
  }

  tick(paints: boolean = true): void {
    this.#frame(paints, () => {
      broadcast(this.realm, Event.ENTER_FRAME);
      this.finishFrame();
      this.#pointer.refresh();
    });
  }

  /** The events that follow `ENTER_FRAME`, and also the constructor of a program. */
  finishFrame(): void {
    broadcast(this.realm, Event.FRAME_CONSTRUCTED);
    broadcast(this.realm, Event.EXIT_FRAME);
  }

  render(paints: boolean = true): void {
    this.#frame(paints, null);
  }

  dispose(): void {
    if (this.realm.ended) return;
    // The events of removal are a program's last chance to tidy up.
    within(this.realm, () => detachRange(this.#root, 0, Infinity));
    if (draggedBy(this)) endDrag();
    this.#giveUpCanvas();
    this.link.dispose();
    this.realm.end();
    forgetHost(this);
  }

  #start(): void {
    const pacer = new Pacer();
    const visibility = new Visibility(elementOf(this.canvas), () => {
      this.realm.wantsRedraw = true;
    });
    // Out of sight the program runs on, as its timers and sounds do; only the painting stops.
    const stop = onEveryRefresh((now) => {
      const paints = visibility.needsPicture;
      if (pacer.isDue(now, this.frameRate)) this.tick(paints);
      else if (this.#followCanvas() || this.realm.wantsRedraw) this.render(paints);
    });
    this.realm.cleanups.add(stop).add(() => visibility.dispose());
  }

  /** Returns whether its size or density had changed. */
  #followCanvas(): boolean {
    return this.#hasCanvas && this.viewport.update(this.link.maxSide);
  }

  #size(): string {
    return `${this.viewport.stageWidth} ${this.viewport.stageHeight}`;
  }

  #frame(paints: boolean, sendEvents: (() => void) | null): void {
    const { link, realm, viewport } = this;
    if (link.isLost || realm.ended) return;
    link.measure(() => {
      this.enter(() => {
        this.#followCanvas();
        if (this.#announcedSize !== this.#size()) {
          this.#announcedSize = this.#size();
          announce(this.stage, Event.RESIZE);
        }
        sendEvents?.();
        if (!this.invalidated) return;
        this.invalidated = false;
        broadcast(realm, Event.RENDER);
      });
      realm.wantsRedraw = false;
      const view = {
        matrix: viewport.toDevice(),
        background: ((this.#backgroundAlpha << 24) | this.color) >>> 0,
        quality: this.quality,
        pixelRatio: viewport.density,
      };
      if (paints) this.#ring.during(this.focus.ringed, () => link.draw(this.#root, view));
      notePicture();
    });
  }
}
