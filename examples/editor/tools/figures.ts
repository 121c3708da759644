/** The tools that draw lines, curves, rectangles, ellipses, polygons and shapes. */
import type { PointLike } from 'twips/fit';
import { SceneGraph, type ControlPoint, type LayerData } from 'twips/scene';
import type { Viewport } from '../canvas/viewport.js';
import { addDrawn } from '../model/arrange.js';
import type { Editor } from '../model/editor.js';
import { distance, mix } from '../model/geometry.js';
import { alongNearestAngle, REACH, type Drag, type Pointer, type Tool } from './tool.js';

/** A tool that shows a draft in the present style until it adds that to the scene. */
abstract class DraftingTool implements Tool {
  readonly cursor = 'crosshair';
  draft: SceneGraph | null = null;

  constructor(
    protected readonly editor: Editor,
    protected readonly viewport: Viewport,
  ) {}

  leave(): void {
    this.draft = null;
  }

  protected show(geometry: Partial<LayerData>): void {
    this.draft ??= new SceneGraph();
    this.draft.updateStrokeAt(
      Object.assign(this.editor.style.clone(), structuredClone(geometry)),
      0,
    );
    this.editor.notify();
  }

  /** Adds the draft, and hands it to the selection tool. */
  protected add(label: string): void {
    const layer = this.draft!.root.clone();
    this.leave();
    addDrawn(this.editor, layer, label);
    this.editor.setTool('select');
  }

  protected isNear(a: PointLike, b: PointLike, pixels: number): boolean {
    return distance(a, b) * this.viewport.zoom < pixels;
  }

  /** A whole pixel, unless the view is close enough for less than that to show. */
  protected onGrid({ x, y }: PointLike): PointLike {
    return this.viewport.zoom > 2 ? { x, y } : { x: Math.round(x), y: Math.round(y) };
  }
}

/** Drags out a line, a rectangle or an ellipse. Shift evens it, and Alt draws from the centre. */
export class FigureTool extends DraftingTool {
  constructor(
    editor: Editor,
    viewport: Viewport,
    private readonly type: 'line' | 'rectangle' | 'ellipse',
  ) {
    super(editor, viewport);
  }

  press(pressed: Pointer): Drag {
    const { type } = this;
    const start = this.onGrid(pressed.at);
    const even = type === 'line' ? alongNearestAngle : alongDiagonal;
    return {
      move: ({ at, shift, alt }) => {
        const end = shift ? even(start, this.onGrid(at)) : this.onGrid(at);
        const points = [mix(start, end, alt ? -1 : 0), end];
        this.show({
          figures: [type === 'rectangle' ? { type, points, radius: 0 } : { type, points }],
        });
      },
      release: ({ at }) => {
        if (!this.draft || this.isNear(start, at, 3)) this.leave();
        else this.add(type[0].toUpperCase() + type.slice(1));
      },
    };
  }
}

function alongDiagonal(from: PointLike, to: PointLike): PointLike {
  const size = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return { x: from.x + (to.x < from.x ? -size : size), y: from.y + (to.y < from.y ? -size : size) };
}

/** Drags out a curve's two ends, then bends it through the pointer until a click. */
export class CurveTool extends DraftingTool {
  #ends: [PointLike, PointLike] | null = null;

  press(pressed: Pointer): Drag {
    if (this.#ends) {
      this.hover(pressed);
      return { move: (pointer) => this.hover(pointer), release: () => this.finish() };
    }
    const start = this.onGrid(pressed.at);
    return {
      move: ({ at, shift }) => {
        const end = this.onGrid(shift ? alongNearestAngle(start, at) : at);
        this.#ends = [start, end];
        this.#bendThrough(mix(start, end, 0.5));
      },
      release: ({ at }) => this.isNear(start, at, 3) && this.leave(),
    };
  }

  hover({ at }: Pointer): undefined {
    this.#bendThrough(this.onGrid(at));
  }

  finish(): void {
    if (this.#ends) this.add('Curve');
  }

  override leave(): void {
    super.leave();
    this.#ends = null;
  }

  #bendThrough(point: PointLike): void {
    if (!this.#ends) return;
    const [start, end] = this.#ends;
    // A quadratic curve's middle is halfway from its chord's middle to its control point.
    const control = mix(mix(start, end, 0.5), point, 2);
    this.show({ figures: [{ type: 'curve', points: [start, control, end] }] });
  }
}

/**
 * Makes a closed outline through the points that are clicked: a polygon's are corners, a shape's
 * smooth, and Alt makes the other kind. Shift snaps an edge's angle.
 */
export class ShapeTool extends DraftingTool {
  #points: ControlPoint[] = [];

  constructor(
    editor: Editor,
    viewport: Viewport,
    private readonly label: 'Polygon' | 'Shape',
  ) {
    super(editor, viewport);
  }

  press(pressed: Pointer): Drag {
    return {
      move: (pointer) => this.hover(pointer),
      release: (pointer) => {
        const ends = [this.#points[0], this.#points.at(-1)];
        if (ends.some((end) => end && this.isNear(end, pressed.at, REACH))) this.finish();
        else this.#showPoints((this.#points = this.#pointsWith(pointer)));
      },
    };
  }

  hover(pointer: Pointer): undefined {
    if (this.#points.length > 0) this.#showPoints(this.#pointsWith(pointer));
  }

  finish(): void {
    if (this.#points.length < 3) return;
    this.#showPoints(this.#points);
    this.add(this.label);
  }

  override leave(): void {
    super.leave();
    this.#points = [];
  }

  #pointsWith({ at, alt, shift }: Pointer): ControlPoint[] {
    const last = this.#points.at(-1);
    const point = this.onGrid(shift && last ? alongNearestAngle(last, at) : at);
    const isCorner = alt !== (this.label === 'Polygon');
    return [...this.#points, { ...point, ...(isCorner && { corner: true }) }];
  }

  #showPoints(points: ControlPoint[]): void {
    this.show({ kind: 'shape', points });
    this.draft!.root.showControlPoints = true;
  }
}
