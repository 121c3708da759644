/** The frame around the selection, and what dragging each of its handles does. */
import { Matrix, type Graphics, type Rectangle } from 'twips';
import type { PointLike } from 'twips/fit';
import type { Transformation } from '../model/arrange.js';
import type { Editor } from '../model/editor.js';
import { boundsOf, centerOf, distance, inverse, mapped, matrixOf, mix } from '../model/geometry.js';
import { ACCENT, drawPolyline, REACH, type Pointer } from './tool.js';

/** A scaling handle's place in the box, each coordinate being -1, 0 or 1; or the turning handle. */
export type Handle = PointLike | 'turn';

const CORNERS = [{ x: -1, y: -1 }, { x: 1, y: -1 }, { x: 1, y: 1 }, { x: -1, y: 1 }]; // prettier-ignore
const SIDES = [{ x: 0, y: -1 }, { x: 1, y: 0 }, { x: 0, y: 1 }, { x: -1, y: 0 }]; // prettier-ignore
/** In pixels of the screen. */
const PADDING = 6;
const TURN_HANDLE_GAP = 22;

export class Frame {
  /** One layer's frame turns with it. That of several is upright, and scales them evenly. */
  static around({ scene, selection }: Editor, view: Matrix): Frame | null {
    const matrix = selection.length === 1 ? matrixOf(scene, selection[0]) : new Matrix();
    const box = boundsOf(scene, selection, inverse(matrix));
    return box && new Frame(box, matrix, view, selection.length > 1);
  }

  readonly #toCanvas: Matrix;

  private constructor(
    private readonly box: Rectangle,
    private readonly toScene: Matrix,
    view: Matrix,
    private readonly isEven: boolean,
  ) {
    this.#toCanvas = toScene.clone();
    this.#toCanvas.concat(view);
  }

  #inBox({ x, y }: PointLike): PointLike {
    const center = centerOf(this.box);
    return { x: center.x + (x * this.box.width) / 2, y: center.y + (y * this.box.height) / 2 };
  }

  #onCanvas(handle: Handle): PointLike {
    const { a, b, c, d } = this.#toCanvas;
    const side = handle === 'turn' ? SIDES[0] : handle;
    const gap = handle === 'turn' ? PADDING + TURN_HANDLE_GAP : PADDING;
    const { x, y } = this.#inBox(side);
    const padded = {
      x: x + (side.x * gap) / Math.hypot(a, b),
      y: y + (side.y * gap) / Math.hypot(c, d),
    };
    return mapped(this.#toCanvas, padded);
  }

  /** Side handles are left out where they would crowd the corners or have nothing to stretch. */
  get #handles(): Handle[] {
    const hasRoom = (side: PointLike, i: number): boolean =>
      distance(this.#onCanvas(CORNERS[i]), this.#onCanvas(side)) > 2 * REACH &&
      (side.x ? this.box.width : this.box.height) > 0.5;
    return ['turn', ...CORNERS, ...(this.isEven ? [] : SIDES.filter(hasRoom))];
  }

  handleAt({ onCanvas }: Pointer): Handle | undefined {
    return this.#handles.find((handle) => distance(this.#onCanvas(handle), onCanvas) <= REACH);
  }

  contains({ at }: Pointer): boolean {
    return this.box.containsPoint(mapped(inverse(this.toScene), at));
  }

  cursorOf(handle: Handle): string {
    if (handle === 'turn') return 'grab';
    const { x, y } = this.#toCanvas.deltaTransformPoint(mapped(new Matrix(), handle));
    const eighth = Math.round(Math.atan2(y, x) / (Math.PI / 4)) & 3;
    return `${['ew', 'nwse', 'ns', 'nesw'][eighth]}-resize`;
  }

  /** The effect of dragging `handle` from one place in the scene to the pointer. */
  drag(handle: Handle, from: PointLike, pointer: Pointer): Transformation {
    return handle === 'turn' ? this.#turn(from, pointer) : this.#scale(handle, from, pointer);
  }

  #turn(from: PointLike, { at, shift }: Pointer): Transformation {
    const center = mapped(this.toScene, centerOf(this.box));
    const bearing = ({ x, y }: PointLike): number =>
      (Math.atan2(y - center.y, x - center.x) * 180) / Math.PI;
    const own = (Math.atan2(this.toScene.b, this.toScene.a) * 180) / Math.PI;
    const step = shift ? 15 : 0.5;
    const degrees = step * Math.round((own + bearing(at) - bearing(from)) / step) - own;
    const matrix = new Matrix(1, 0, 0, 1, -center.x, -center.y);
    matrix.rotate((degrees * Math.PI) / 180);
    matrix.translate(center.x, center.y);
    return { matrix, degrees };
  }

  #scale(handle: PointLike, from: PointLike, { at, shift, alt }: Pointer): Transformation {
    const matrix = inverse(this.toScene);
    const moved = mapped(matrix, at).subtract(mapped(matrix, from));
    const grip = this.#inBox(handle);
    const fixed = this.#inBox(mix({ x: 0, y: 0 }, handle, alt ? 0 : -1));
    const [dx, dy] = [grip.x - fixed.x, grip.y - fixed.y];
    const evenly = 1 + ((moved.x * dx + moved.y * dy) / (dx * dx + dy * dy) || 0);
    const along = (move: number, arm: number): number =>
      shift || this.isEven ? evenly : Math.abs(arm) < 0.25 ? 1 : 1 + move / arm;
    const [scaleX, scaleY] = [along(moved.x, dx), along(moved.y, dy)];
    matrix.translate(-fixed.x, -fixed.y);
    matrix.scale(scaleX, scaleY);
    matrix.translate(fixed.x, fixed.y);
    matrix.concat(this.toScene);
    return { matrix, scaleX, scaleY };
  }

  draw(graphics: Graphics): void {
    graphics.lineStyle(1, ACCENT);
    drawPolyline(
      graphics,
      [...CORNERS, CORNERS[0]].map((corner) => this.#onCanvas(corner)),
    );
    drawPolyline(graphics, [this.#onCanvas(SIDES[0]), this.#onCanvas('turn')]);
    graphics.lineStyle(1.5, ACCENT);
    for (const handle of this.#handles) {
      const { x, y } = this.#onCanvas(handle);
      graphics.beginFill(0xffffff);
      if (handle === 'turn') graphics.drawCircle(x, y, 4.5);
      else graphics.drawRoundRect(x - 4, y - 4, 8, 8, 3);
      graphics.endFill();
    }
  }
}
