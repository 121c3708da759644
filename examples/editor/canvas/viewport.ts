import { Event as StageEvent, Matrix, Shape, Sprite, type Stage } from 'twips';
import type { PointLike } from 'twips/fit';
import { oncePerFrame } from '../dom.js';
import type { Editor } from '../model/editor.js';
import type { Tool } from '../tools/tool.js';

const MIN_ZOOM = 0.05;
const MAX_ZOOM = 16;
/** The room that `fit` leaves around the page, in pixels. */
const MARGIN = 72;
/** The size, in pixels, up to which `fit` enlarges a small page. */
const COMFORTABLE = 480;

/** The drawing area: the page, the scene on it and the tool's marks, panned and zoomed. */
export class Viewport {
  zoom = 1;
  /** The tool whose draft and overlay are drawn. */
  tool: Tool | null = null;

  readonly #editor: Editor;
  readonly #stage: Stage;
  readonly #page = new Shape();
  readonly #holder = new Sprite();
  readonly #overlay = new Shape();
  /** Where the page's corner is on the canvas. */
  #origin = { x: 0, y: 0 };
  /** Until the user pans or zooms, the page keeps fitting the canvas. */
  #isFitted = true;
  #isSceneStale = true;
  #pageLook = '';

  constructor(editor: Editor, stage: Stage) {
    this.#editor = editor;
    this.#stage = stage;
    for (const child of [this.#page, this.#holder, this.#overlay]) stage.addChild(child);
    stage.addEventListener(StageEvent.RESIZE, () => (this.#isFitted ? this.fit() : this.redraw()));
    editor.addEventListener('change', () => {
      this.#isSceneStale = true;
      this.redraw();
    });
    this.fit();
  }

  /** From the scene's space to the canvas's. */
  get matrix(): Matrix {
    return new Matrix(this.zoom, 0, 0, this.zoom, this.#origin.x, this.#origin.y);
  }

  /** Centres the page, at its true size if there is room for that. An icon is enlarged. */
  fit(): void {
    const { width, height } = this.#editor.scene;
    const { stageWidth, stageHeight } = this.#stage;
    const margin = Math.min(MARGIN, stageWidth / 20);
    const room = Math.min((stageWidth - 2 * margin) / width, (stageHeight - 2 * MARGIN) / height);
    const wanted = Math.min(
      Math.max(Math.floor(COMFORTABLE / Math.max(width, height)), 1),
      MAX_ZOOM,
    );
    this.zoom = Math.min(Math.max(room, MIN_ZOOM), wanted);
    this.#origin = {
      x: Math.round((stageWidth - width * this.zoom) / 2),
      y: Math.round((stageHeight - height * this.zoom) / 2),
    };
    this.#isFitted = true;
    this.#editor.notify();
  }

  panBy(dx: number, dy: number): void {
    this.#origin = { x: this.#origin.x + dx, y: this.#origin.y + dy };
    this.#isFitted = false;
    this.redraw();
  }

  /** Zooms so that what is at `fixed` on the canvas, by default its middle, stays there. */
  zoomBy(factor: number, fixed?: PointLike): void {
    const { x, y } = fixed ?? { x: this.#stage.stageWidth / 2, y: this.#stage.stageHeight / 2 };
    const zoom = Math.min(Math.max(this.zoom * factor, MIN_ZOOM), MAX_ZOOM);
    const growth = zoom / this.zoom - 1;
    this.zoom = zoom;
    this.panBy((this.#origin.x - x) * growth, (this.#origin.y - y) * growth);
    this.#editor.notify();
  }

  readonly redraw = oncePerFrame(() => {
    if (this.#isSceneStale) this.#renderScene();
    for (const object of [this.#page, this.#holder]) Object.assign(object, this.#origin);
    this.#overlay.graphics.clear();
    this.tool?.drawOverlay?.(this.#overlay.graphics);
    this.#stage.render();
  });

  #renderScene(): void {
    const { scene, tool } = this.#editor;
    this.#isSceneStale = false;
    scene.apply((layer) => {
      layer.showControlPoints = layer.showIndicators =
        tool === 'points' && layer === scene.stroke && layer.controlPoints.length > 0;
    });
    const scenes = this.tool?.draft ? [scene, this.tool.draft] : [scene];
    if (this.#holder.numChildren > 1) this.#holder.removeChildAt(1);
    scenes.forEach((shown, depth) => {
      shown.zoom = this.zoom;
      shown.render();
      if (!shown.view.parent) this.#holder.addChildAt(shown.view, depth);
    });
    this.#drawPage(scene.width * this.zoom, scene.height * this.zoom, scene.backgroundColor);
  }

  /** Redrawing an unchanged page would repaint the whole canvas at every step of a drag. */
  #drawPage(width: number, height: number, color: number): void {
    const look = `${width} ${height} ${color}`;
    if (look === this.#pageLook) return;
    this.#pageLook = look;
    const { graphics } = this.#page;
    graphics.clear();
    // A few faint rectangles make the page's shadow at no cost, however far it is zoomed.
    for (const spread of [1, 2, 3, 4, 5, 6, 8]) {
      graphics.beginFill(0x000000, 0.012);
      graphics.drawRoundRect(
        -spread,
        -spread / 2 - 0.5,
        width + 2 * spread,
        height + 2 * spread,
        2 * spread,
      );
    }
    graphics.beginFill(color);
    graphics.drawRect(0, 0, width, height);
    graphics.endFill();
  }
}
