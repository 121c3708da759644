import type { Affine, Box, Image, ShaderFill } from '../graphics/index.js';
import type { Gpu } from './gpu.js';
import type { PlacedSurface } from './pixels/area.js';
import type { KernelChain } from './pixels/kernel-chain.js';

/** Every surface holds premultiplied colour in this format. */
export const SURFACE_FORMAT = 'rgba8unorm';

/**
 * A picture on the GPU. It fills the top left `width` by `height` texels of its texture, which may
 * be larger; the texels beyond hold anything.
 */
export interface Surface {
  readonly texture: GPUTexture;
  readonly view: GPUTextureView;
  readonly width: number;
  readonly height: number;
}

/** What the renderer needs of every `Image`. */
export interface DrawableImage extends Image {
  /**
   * The pixels, from whichever side has the newest: a surface of `gpu`, or rows of premultiplied
   * R, G, B, A bytes. Null draws nothing. The renderer copies them, and asks again only when
   * `version` has risen or it has dropped its copy. An image without this method is one that the
   * renderer paints itself; see `PictureBuilder.paintOffscreen`.
   */
  pixels?(gpu: Gpu): Surface | Uint32Array<ArrayBuffer> | null;
  /** Whether `pixels` makes a borrowed surface each time, which the renderer is to release. */
  readonly lendsPixels?: boolean;
}

/** What the renderer needs of every `ShaderFill`. */
export interface DrawableShaderFill extends ShaderFill {
  /**
   * Evaluates the shader at the centre of every pixel of `area`, which has whole edges, into a
   * borrowed surface that the caller releases. `toShader` maps those pixels to its coordinates.
   * Null draws nothing.
   */
  render(gpu: Gpu, area: Box, toShader: Affine, maySmooth: boolean): Surface | null;
}

/** A blend mode that a shader defines. It never changes, except as `version` tells. */
export interface Blender {
  /** Rises whenever an image that it reads changes. */
  readonly version: number;
  /** Replaces `area` of the backdrop with its blend with `source`, which fits that area. */
  blend(gpu: Gpu, source: Surface, area: Box, backdrop: Backdrop): void;
}

/** What a `Blender` blends with. */
export interface Backdrop {
  readonly surface: Surface;
  /** Where the surface's first texel is on the device. */
  readonly x: number;
  readonly y: number;
  /** Whether it has to stay opaque. */
  readonly isOpaque: boolean;
  /** Where the whole object lies on the device, and how many pixels of that make a stage pixel. */
  readonly box: Box;
  readonly zoom: number;
}

/** A filter, as the renderer sees it. It never changes, except as `version` tells. */
export interface Effect {
  /** Rises whenever an image that it reads changes. Absent if it reads none. */
  readonly version?: number;
  /** Grows `box`, in whole pixels, by the padding that the effect needs around its source. */
  grow(box: Box, zoom: number): void;
  /** Whether it has to be applied at once, to a source that has a texture to itself. */
  readonly runsAlone: boolean;
  /** An effect brings its kernels along, so that a program without filters does not carry them. */
  createChain(gpu: Gpu): KernelChain;
  /**
   * Filters `source`, which already has room for the padding, into a result of the same size.
   * `content` is where the unfiltered object lies in them, and `zoom` is the number of device
   * pixels to a stage pixel.
   */
  apply(chain: KernelChain, source: PlacedSurface, content: Box, zoom: number): PlacedSurface;
}
