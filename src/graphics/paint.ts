import type { int } from '../lang/index.js';
import type { Affine } from './affine.js';
import type { TexturedMesh } from './mesh-boundary.js';
import type { Homography } from './perspective/homography.js';

/** The key under which a `BitmapData` keeps its `Image`. */
export const IMAGE: unique symbol = Symbol();

/** The key under which a `Shader` offers a snapshot of itself as a paint. */
export const SHADER_FILL: unique symbol = Symbol();

/** Pixels that a paint holds by reference, so that later edits show. */
export interface Image {
  readonly width: number;
  readonly height: number;
  /** Whether every pixel is known to have full alpha. */
  readonly opaque: boolean;
  /** Rises whenever the pixels change. */
  readonly version: number;
  /**
   * Maps the image onto a mesh as one piece, if the mesh allows it. The image brings this
   * along, so that a program without bitmaps does not carry the code.
   */
  mapOnto?(mesh: TexturedMesh, paint: BitmapPaint): MeshFill | null;
}

/** A textured mesh as a single fill. */
export interface MeshFill {
  /** The vertices of its outline. */
  readonly boundary: readonly number[];
  readonly fill: ShaderFill;
}

/** A paint that the GPU works out: a mesh's, or a shader with the values that it had at the call. */
export interface ShaderFill {
  /** Rises whenever one of its input images changes. */
  readonly version: number;
  readonly opaque?: boolean;
}

/** What `Graphics` needs of a `BitmapData`. */
export interface BitmapSource {
  readonly width: int;
  readonly height: int;
  /** @internal */
  readonly [IMAGE]: Image;
}

/** What `Graphics` needs of a `Shader`. */
export interface ShaderSource {
  readonly precisionHint: string;
  /** @internal Throws if the shader cannot serve as a fill. */
  [SHADER_FILL](): ShaderFill;
}

/** The commonest paint is changed in place, so that redrawing allocates nothing. */
export class SolidPaint {
  readonly kind = 'solid';
  /** Straight 0xAARRGGBB. A field that began as `undefined` would allocate for each colour. */
  argb = 0;

  constructor(argb: number = 0) {
    this.argb = argb;
  }

  /** Returns a paint that is safe to keep: this, with its colour, in place of a solid one. */
  hold(paint: Paint): Paint {
    if (paint.kind !== 'solid') return paint;
    this.argb = paint.argb;
    return this;
  }
}

export type Spread = 'pad' | 'repeat' | 'reflect';

/** A paint that can be seen in perspective. */
interface Projectable {
  /** If so, the map from the target's pixels to the paint's own space, in place of its `matrix`. */
  readonly unprojection?: Homography;
}

export interface GradientPaint extends Projectable {
  readonly kind: 'gradient';
  readonly type: 'linear' | 'radial';
  /** Straight 0xAARRGGBB, one for each ratio. */
  readonly colors: readonly number[];
  readonly ratios: readonly number[];
  /** From the gradient square to the shape. */
  readonly matrix: Affine;
  readonly spread: Spread;
  readonly interpolation: 'rgb' | 'linearRGB';
  readonly focus: number;
}

export interface BitmapPaint extends Projectable {
  readonly kind: 'bitmap';
  readonly image: Image;
  /** What `readGraphicsData` hands back; null for the engine's own images. */
  readonly source: BitmapSource | null;
  /** From image pixels to the shape. */
  readonly matrix: Affine;
  readonly repeat: boolean;
  readonly smooth: boolean;
}

export interface ShaderPaint {
  readonly kind: 'shader';
  readonly fill: ShaderFill;
  /** From the shader's coordinates to the shape. */
  readonly matrix: Affine;
}

/** What colours a region. */
export type Paint = SolidPaint | GradientPaint | BitmapPaint | ShaderPaint;
