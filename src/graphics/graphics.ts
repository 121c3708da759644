import type { Matrix } from '../geom/index.js';
import {
  cannotInstantiate,
  type int,
  invalidParameter,
  nonNull,
  type uint,
  type Vector,
  type VectorLike,
} from '../lang/index.js';
import type { Affine } from './affine.js';
import { type IGraphicsData, REPLAY } from './data/item.js';
import { readDrawing } from './data/read.js';
import { CUBIC, type Drawing, LINE, MOVE, Pen, QUADRATIC } from './drawing.js';
import { tracePath, traceTriangles } from './figures.js';
import { type BitmapSource, type ShaderSource, SolidPaint } from './paint.js';
import { type Radii, traceCircle, traceEllipse, traceRect, traceRoundRect } from './primitives.js';
import { Recorder, setNextPoint } from './recorder.js';
import { bitmapPaint, gradientPaint, setColor, setPen, shaderPaint } from './styles.js';
import type { FixedColorTransform } from './fixed-color-transform.js';

/** What a `Graphics` needs of the display object that it belongs to. */
export interface GraphicsOwner {
  changed(): void;
  /** Visits the owner's drawing, and with `recurse` those of its visible descendants. */
  visitDrawings(
    recurse: boolean,
    visit: (drawing: Drawing, toStage: Affine, colorTransform: FixedColorTransform | null) => void,
  ): void;
}

const RECORDER: unique symbol = Symbol();

/** Lets `createGraphics` past a constructor that refuses everyone else. */
let ownerOfNext: GraphicsOwner | null = null;

export function createGraphics(owner: GraphicsOwner): Graphics {
  ownerOfNext = owner;
  return new Graphics();
}

export function recorderOf(graphics: Graphics): Recorder {
  return graphics[RECORDER];
}

/** The recorder copies the pens and colours that it is given, so one of each serves every call. */
const scratchPen = /* @__PURE__ */ new Pen();
const scratchColor = /* @__PURE__ */ new SolidPaint();

/**
 * The vector drawing of a `Shape` or a `Sprite`. Coordinates are truncated to twentieths of a
 * pixel, except those of `drawPath` and `drawTriangles`.
 *
 * @example
 * shape.graphics.lineStyle(2, 0x000000);
 * shape.graphics.beginFill(0xff6600);
 * shape.graphics.drawCircle(100, 100, 60);
 * @flash flash.display
 */
export class Graphics {
  readonly #owner: GraphicsOwner;
  readonly #recorder: Recorder;

  /** Always throws: use the `graphics` of a `Shape` or a `Sprite`. */
  constructor() {
    const owner = ownerOfNext;
    if (!owner) throw cannotInstantiate('Graphics');
    ownerOfNext = null;
    this.#owner = owner;
    this.#recorder = new Recorder(() => owner.changed());
  }

  /** @internal */
  get [RECORDER](): Recorder {
    return this.#recorder;
  }

  /** Fills what is drawn next with a colour. Where its subpaths overlap, they cut holes. */
  beginFill(color: uint, alpha: number = 1): void {
    this.#recorder.setFill(setColor(scratchColor, color, alpha));
  }

  /**
   * Fills what is drawn next with a gradient of up to 15 stops. `ratios` run from 0 to 255; null
   * spaces the stops evenly, and null `alphas` makes them opaque. `Matrix.createGradientBox` makes
   * the matrix. Arrays of unequal length fill nothing.
   */
  beginGradientFill(
    type: string,
    colors: number[],
    alphas: number[] | null,
    ratios: number[] | null,
    matrix: Matrix | null = null,
    spreadMethod: string = 'pad',
    interpolationMethod: string = 'rgb',
    focalPointRatio: number = 0,
  ): void {
    // prettier-ignore
    this.#recorder.setFill(gradientPaint(
      type, colors, alphas, ratios, matrix, spreadMethod, interpolationMethod, focalPointRatio,
    ));
  }

  /**
   * Fills what is drawn next with a `BitmapData`, whose later edits show. `matrix` maps its pixels
   * to the shape. Without `repeat`, its edge pixels stretch outward.
   */
  beginBitmapFill(
    bitmap: BitmapSource,
    matrix: Matrix | null = null,
    repeat: boolean = true,
    smooth: boolean = false,
  ): void {
    this.#recorder.setFill(bitmapPaint(bitmap, matrix, repeat, smooth));
  }

  /** Fills what is drawn next with a `Shader`, with the parameter values that it has now. */
  beginShaderFill(shader: ShaderSource, matrix: Matrix | null = null): void {
    this.#recorder.setFill(shaderPaint(shader, matrix));
  }

  /** Closes the open subpath with a straight line, and ends the fill. The line style stays. */
  endFill(): void {
    this.#recorder.setFill(null);
  }

  /** Removes the drawing, the fill and the line style, and puts the pen at the origin. */
  clear(): void {
    this.#recorder.clear();
  }

  /** Replaces the drawing, the fill and the line style with copies of another's. */
  copyFrom(sourceGraphics: Graphics): void {
    this.#recorder.copy(nonNull(sourceGraphics, 'sourceGraphics').#recorder);
  }

  /**
   * Strokes what is drawn next. A thickness of 0 is a hairline, and none turns the line off.
   * `scaleMode`, `caps` and `joints` are a `LineScaleMode`, a `CapsStyle` and a `JointStyle`; the
   * last two are round by default. A miter is cut off `miterLimit` half widths from its corner.
   */
  lineStyle(
    thickness: number = NaN,
    color: uint = 0,
    alpha: number = 1,
    pixelHinting: boolean = false,
    scaleMode: string = 'normal',
    caps: string | null = null,
    joints: string | null = null,
    miterLimit: number = 3,
  ): void {
    const pen = Number.isNaN(+thickness)
      ? null
      : setPen(scratchPen, thickness, pixelHinting, scaleMode, caps, joints, miterLimit);
    this.#recorder.setStroke(pen, setColor(scratchColor, color, alpha));
  }

  /** Paints the line set by `lineStyle` with a gradient; see `beginGradientFill`. */
  lineGradientStyle(
    type: string,
    colors: number[],
    alphas: number[] | null,
    ratios: number[] | null,
    matrix: Matrix | null = null,
    spreadMethod: string = 'pad',
    interpolationMethod: string = 'rgb',
    focalPointRatio: number = 0,
  ): void {
    // prettier-ignore
    const paint = gradientPaint(
      type, colors, alphas, ratios, matrix, spreadMethod, interpolationMethod, focalPointRatio,
    );
    if (paint) this.#recorder.setStrokePaint(paint);
  }

  /** Paints the line set by `lineStyle` with a `BitmapData`; see `beginBitmapFill`. */
  lineBitmapStyle(
    bitmap: BitmapSource,
    matrix: Matrix | null = null,
    repeat: boolean = true,
    smooth: boolean = false,
  ): void {
    this.#recorder.setStrokePaint(bitmapPaint(bitmap, matrix, repeat, smooth));
  }

  /** Paints the line set by `lineStyle` with a `Shader`; see `beginShaderFill`. */
  lineShaderStyle(shader: ShaderSource, matrix: Matrix | null = null): void {
    this.#recorder.setStrokePaint(shaderPaint(shader, matrix));
  }

  /** Moves the pen without drawing. In a fill, this closes the open subpath. */
  moveTo(x: number, y: number): void {
    setNextPoint(0, x, y);
    this.#recorder.step(MOVE, true);
  }

  /** Draws a straight line from the pen. */
  lineTo(x: number, y: number): void {
    setNextPoint(0, x, y);
    this.#recorder.step(LINE, true);
  }

  /** Draws a quadratic Bézier curve from the pen. */
  curveTo(controlX: number, controlY: number, anchorX: number, anchorY: number): void {
    setNextPoint(0, controlX, controlY);
    setNextPoint(1, anchorX, anchorY);
    this.#recorder.step(QUADRATIC, true);
  }

  /** Draws a cubic Bézier curve from the pen. */
  cubicCurveTo(
    controlX1: number,
    controlY1: number,
    controlX2: number,
    controlY2: number,
    anchorX: number,
    anchorY: number,
  ): void {
    setNextPoint(0, controlX1, controlY1);
    setNextPoint(1, controlX2, controlY2);
    setNextPoint(2, anchorX, anchorY);
    this.#recorder.step(CUBIC, true);
  }

  /** Draws a circle around (x, y). */
  drawCircle(x: number, y: number, radius: number): void {
    traceCircle(this.#recorder, x, y, radius);
  }

  /** Draws the ellipse inside a rectangle whose top left corner is (x, y). */
  drawEllipse(x: number, y: number, width: number, height: number): void {
    traceEllipse(this.#recorder, x, y, width, height);
  }

  /** Draws a rectangle. A size that is NaN throws an `ArgumentError`. */
  drawRect(x: number, y: number, width: number, height: number): void {
    if (isNaN(width) || isNaN(height)) throw invalidParameter();
    traceRect(this.#recorder, x, y, width, height);
  }

  /** Draws a rectangle whose corners are quarters of an ellipse with the given diameters. */
  drawRoundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    ellipseWidth: number,
    ellipseHeight: number = NaN,
  ): void {
    if (isNaN(width) || isNaN(height) || isNaN(ellipseWidth)) throw invalidParameter();
    const rx = ellipseWidth / 2;
    const ry = isNaN(ellipseHeight) ? rx : ellipseHeight / 2;
    if (!rx || !ry) traceRect(this.#recorder, x, y, width, height);
    else traceRoundRect(this.#recorder, x, y, width, height, [rx, rx, rx, rx], [ry, ry, ry, ry]);
  }

  /** Draws a rectangle with a radius for each corner. */
  drawRoundRectComplex(
    x: number,
    y: number,
    width: number,
    height: number,
    topLeftRadius: number,
    topRightRadius: number,
    bottomLeftRadius: number,
    bottomRightRadius: number,
  ): void {
    if (isNaN(width) || isNaN(height)) throw invalidParameter();
    const radii: Radii = [bottomRightRadius, bottomLeftRadius, topLeftRadius, topRightRadius];
    traceRoundRect(this.#recorder, x, y, width, height, radii, radii);
  }

  /**
   * Draws `GraphicsPathCommand`s, which take their coordinates from `data`, as one region with
   * its own `GraphicsPathWinding`. The fill closes each subpath; the stroke does not.
   */
  drawPath(commands: VectorLike<int>, data: VectorLike<number>, winding: string = 'evenOdd'): void {
    tracePath(this.#recorder, commands, data, winding);
  }

  /**
   * Draws triangles from x, y pairs: three at a time, or as `indices` picks them. `uvtData` maps a
   * bitmap fill onto them with u and v for each vertex, from 0 to 1, and optionally t, the
   * reciprocal of depth, for perspective. `culling` is a `TriangleCulling`.
   */
  drawTriangles(
    vertices: VectorLike<number>,
    indices: VectorLike<int> | null = null,
    uvtData: VectorLike<number> | null = null,
    culling: string = 'none',
  ): void {
    traceTriangles(this.#recorder, vertices, indices, uvtData, culling);
  }

  /** Makes the calls that the items stand for, in order. */
  drawGraphicsData(graphicsData: VectorLike<IGraphicsData | null>): void {
    nonNull(graphicsData, 'graphicsData');
    for (let i = 0; i < graphicsData.length; i++) {
      const item = graphicsData[i];
      if (!item) continue;
      if (!item[REPLAY]) throw invalidParameter();
      item[REPLAY](this);
    }
  }

  /**
   * Describes what the object shows, and with `recurse` its descendants too, in stage coordinates.
   * Cubics come back as quadratics, and strokes keep only their thickness and paint. Triangles and
   * shader fills are left out.
   */
  readGraphicsData(recurse: boolean = true): Vector<IGraphicsData> {
    const items: IGraphicsData[] = [];
    this.#owner.visitDrawings(recurse, (drawing, toStage, colorTransform) =>
      readDrawing(drawing, toStage, colorTransform, items),
    );
    return items;
  }
}
