import type { Matrix } from '../../geom/index.js';
import { oneOf, type uint } from '../../lang/index.js';
import type { Graphics } from '../graphics.js';
import type { BitmapSource, ShaderSource } from '../paint.js';
import { GRADIENT_TYPES, INTERPOLATIONS, SPREADS } from '../styles.js';
import { type IGraphicsData, type IGraphicsFill, PAINT_LINE, REPLAY } from './item.js';

/**
 * The arguments of `beginFill`, as data.
 * @flash flash.display
 */
export class GraphicsSolidFill implements IGraphicsFill, IGraphicsData {
  color: uint;
  alpha: number;

  constructor(color: uint = 0, alpha: number = 1) {
    this.color = color >>> 0;
    this.alpha = alpha;
  }

  /** @internal */
  [REPLAY](graphics: Graphics): void {
    graphics.beginFill(this.color, this.alpha);
  }
}

/**
 * The arguments of `beginGradientFill`, as data.
 * @flash flash.display
 */
export class GraphicsGradientFill implements IGraphicsFill, IGraphicsData {
  colors: number[] | null;
  alphas: number[] | null;
  ratios: number[] | null;
  matrix: Matrix | null;
  focalPointRatio: number;
  #type = '';
  #spreadMethod = '';
  #interpolationMethod = '';

  constructor(
    type: string = 'linear',
    colors: number[] | null = null,
    alphas: number[] | null = null,
    ratios: number[] | null = null,
    matrix: Matrix | null = null,
    spreadMethod: string = 'pad',
    interpolationMethod: string = 'rgb',
    focalPointRatio: number = 0,
  ) {
    this.type = type;
    this.colors = colors;
    this.alphas = alphas;
    this.ratios = ratios;
    this.matrix = matrix;
    this.spreadMethod = spreadMethod;
    this.interpolationMethod = interpolationMethod;
    this.focalPointRatio = focalPointRatio;
  }

  /** A `GradientType`. */
  get type(): string {
    return this.#type;
  }

  set type(value: string) {
    this.#type = oneOf(value, GRADIENT_TYPES, 'type');
  }

  /** A `SpreadMethod`. */
  get spreadMethod(): string {
    return this.#spreadMethod;
  }

  set spreadMethod(value: string) {
    this.#spreadMethod = oneOf(value, SPREADS, 'spreadMethod');
  }

  /** An `InterpolationMethod`. */
  get interpolationMethod(): string {
    return this.#interpolationMethod;
  }

  set interpolationMethod(value: string) {
    this.#interpolationMethod = oneOf(value, INTERPOLATIONS, 'interpolationMethod');
  }

  /** @internal */
  [REPLAY](graphics: Graphics): void {
    graphics.beginGradientFill(...this.#arguments());
  }

  /** @internal */
  [PAINT_LINE](graphics: Graphics): void {
    graphics.lineGradientStyle(...this.#arguments());
  }

  #arguments(): Parameters<Graphics['beginGradientFill']> {
    return [
      this.#type,
      this.colors ?? [],
      this.alphas,
      this.ratios,
      this.matrix,
      this.#spreadMethod,
      this.#interpolationMethod,
      this.focalPointRatio,
    ];
  }
}

/**
 * The arguments of `beginBitmapFill`, as data.
 * @flash flash.display
 */
export class GraphicsBitmapFill implements IGraphicsFill, IGraphicsData {
  /** A `BitmapData`. */
  bitmapData: BitmapSource | null;
  matrix: Matrix | null;
  repeat: boolean;
  smooth: boolean;

  constructor(
    bitmapData: BitmapSource | null = null,
    matrix: Matrix | null = null,
    repeat: boolean = true,
    smooth: boolean = false,
  ) {
    this.bitmapData = bitmapData;
    this.matrix = matrix;
    this.repeat = repeat;
    this.smooth = smooth;
  }

  /** @internal */
  [REPLAY](graphics: Graphics): void {
    if (!this.bitmapData) return graphics.endFill();
    graphics.beginBitmapFill(this.bitmapData, this.matrix, this.repeat, this.smooth);
  }

  /** @internal */
  [PAINT_LINE](graphics: Graphics): void {
    if (!this.bitmapData) return graphics.lineStyle();
    graphics.lineBitmapStyle(this.bitmapData, this.matrix, this.repeat, this.smooth);
  }
}

/**
 * The arguments of `beginShaderFill`, as data.
 * @flash flash.display
 */
export class GraphicsShaderFill implements IGraphicsFill, IGraphicsData {
  /** A `Shader`. */
  shader: ShaderSource | null;
  matrix: Matrix | null;

  constructor(shader: ShaderSource | null = null, matrix: Matrix | null = null) {
    this.shader = shader;
    this.matrix = matrix;
  }

  /** @internal */
  [REPLAY](graphics: Graphics): void {
    if (this.shader) graphics.beginShaderFill(this.shader, this.matrix);
    else graphics.endFill();
  }

  /** @internal */
  [PAINT_LINE](graphics: Graphics): void {
    if (this.shader) graphics.lineShaderStyle(this.shader, this.matrix);
    else graphics.lineStyle();
  }
}

/**
 * A call of `endFill`, as data.
 * @flash flash.display
 */
export class GraphicsEndFill implements IGraphicsFill, IGraphicsData {
  /** @internal */
  [REPLAY](graphics: Graphics): void {
    graphics.endFill();
  }
}
