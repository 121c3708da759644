import { type int, oneOf, type Vector, type VectorLike } from '../../lang/index.js';
import { CULLINGS, WINDINGS } from '../figures.js';
import type { Graphics } from '../graphics.js';
import { type IGraphicsData, type IGraphicsPath, REPLAY } from './item.js';

/**
 * The arguments of `drawPath`, as data, with methods that append to them.
 * @flash flash.display
 */
export class GraphicsPath implements IGraphicsPath, IGraphicsData {
  commands: Vector<int> | null;
  data: Vector<number> | null;
  #winding = '';

  constructor(
    commands: VectorLike<int> | null = null,
    data: VectorLike<number> | null = null,
    winding: string = 'evenOdd',
  ) {
    // They are held by reference, as in Flash; a typed array is replaced when it has to grow.
    this.commands = commands as Vector<int> | null;
    this.data = data as Vector<number> | null;
    this.winding = winding;
  }

  /** A `GraphicsPathWinding`. */
  get winding(): string {
    return this.#winding;
  }

  set winding(value: string) {
    this.#winding = oneOf(value, WINDINGS, 'winding');
  }

  /** Appends a move. */
  moveTo(x: number, y: number): void {
    this.#append(1, x, y);
  }

  /** Appends a line. */
  lineTo(x: number, y: number): void {
    this.#append(2, x, y);
  }

  /** Appends a quadratic curve. */
  curveTo(controlX: number, controlY: number, anchorX: number, anchorY: number): void {
    this.#append(3, controlX, controlY, anchorX, anchorY);
  }

  /** Appends a move that takes as much data as a curve, so that it can later become one. */
  wideMoveTo(x: number, y: number): void {
    this.#append(4, 0, 0, x, y);
  }

  /** Appends a line that takes as much data as a curve, so that it can later become one. */
  wideLineTo(x: number, y: number): void {
    this.#append(5, 0, 0, x, y);
  }

  /** Appends a cubic curve. */
  cubicCurveTo(
    controlX1: number,
    controlY1: number,
    controlX2: number,
    controlY2: number,
    anchorX: number,
    anchorY: number,
  ): void {
    this.#append(6, controlX1, controlY1, controlX2, controlY2, anchorX, anchorY);
  }

  /** @internal */
  [REPLAY](graphics: Graphics): void {
    if (this.commands && this.data) graphics.drawPath(this.commands, this.data, this.#winding);
  }

  #append(command: int, ...coordinates: number[]): void {
    (this.commands = growable(this.commands)).push(command);
    (this.data = growable(this.data)).push(...coordinates);
  }
}

function growable(numbers: VectorLike<number> | null): Vector<number> {
  return Array.isArray(numbers) ? numbers : Array.from(numbers ?? []);
}

/**
 * The arguments of `drawTriangles`, as data.
 * @flash flash.display
 */
export class GraphicsTrianglePath implements IGraphicsPath, IGraphicsData {
  vertices: Vector<number> | null;
  indices: Vector<int> | null;
  uvtData: Vector<number> | null;
  #culling = '';

  constructor(
    vertices: VectorLike<number> | null = null,
    indices: VectorLike<int> | null = null,
    uvtData: VectorLike<number> | null = null,
    culling: string = 'none',
  ) {
    this.vertices = vertices as Vector<number> | null;
    this.indices = indices as Vector<int> | null;
    this.uvtData = uvtData as Vector<number> | null;
    this.culling = culling;
  }

  /** A `TriangleCulling`. */
  get culling(): string {
    return this.#culling;
  }

  set culling(value: string) {
    this.#culling = oneOf(value, CULLINGS, 'culling');
  }

  /** @internal */
  [REPLAY](graphics: Graphics): void {
    if (!this.vertices) return;
    graphics.drawTriangles(this.vertices, this.indices, this.uvtData, this.#culling);
  }
}
