import compositeCode from '../../../wgsl/pixels/composite.wgsl?raw';
import eachPixelCode from '../../../wgsl/pixels/each-pixel.wgsl?raw';
import mixCode from '../../../wgsl/pixels/mix.wgsl?raw';
import paletteCode from '../../../wgsl/pixels/palette.wgsl?raw';
import colorTransformCode from '../../../wgsl/pixels/color-transform.wgsl?raw';
import type { FixedColorTransform } from '../../graphics/index.js';
import type { PlacedSurface } from './area.js';
import { defineKernel, type Kernel } from './kernels.js';
import { COMPOSITE_COPY, COMPOSITE_MASK, COMPOSITE_OVER, COMPOSITE_OVER_BLACK } from './layout.js';

/** One use of a kernel. The fields are those of wgsl/pixels/kernel.wgsl. */
export interface Job {
  readonly kernel: Kernel;
  readonly variant?: number;
  readonly first: PlacedSurface;
  readonly second?: PlacedSurface;
  readonly args?: readonly number[];
  readonly table?: Uint32Array<ArrayBuffer>;
}

/** For red, green, blue and alpha: which source channel feeds it, and its share out of 256. */
export interface ChannelMix {
  readonly feed: readonly number[];
  readonly share: readonly number[];
}

/** A kernel whose function `evaluate` works out each pixel by itself. Mark each call as pure. */
export function pixelKernel(...files: string[]): Kernel {
  return defineKernel(eachPixelCode, ...files);
}

const COMPOSITE = /* @__PURE__ */ pixelKernel(compositeCode);
const COLOR_TRANSFORM = /* @__PURE__ */ pixelKernel(colorTransformCode);
const MIX = /* @__PURE__ */ pixelKernel(mixCode);
const PALETTE = /* @__PURE__ */ pixelKernel(paletteCode);

export function overJob(top: PlacedSurface, backdrop: PlacedSurface): Job {
  return { kernel: COMPOSITE, variant: COMPOSITE_OVER, first: top, second: backdrop };
}

/** Multiplies the source's alpha by the mask's. */
export function maskJob(source: PlacedSurface, mask: PlacedSurface, opaque: boolean): Job {
  return {
    kernel: COMPOSITE,
    variant: COMPOSITE_MASK,
    first: source,
    second: mask,
    args: [+opaque],
  };
}

export function overBlackJob(source: PlacedSurface): Job {
  return { kernel: COMPOSITE, variant: COMPOSITE_OVER_BLACK, first: source };
}

export function copyJob(source: PlacedSurface): Job {
  return { kernel: COMPOSITE, variant: COMPOSITE_COPY, first: source };
}

export function colorTransformJob(
  source: PlacedSurface,
  colorTransform: FixedColorTransform,
  opaque: boolean,
): Job {
  const { redMultiplier, greenMultiplier, blueMultiplier, alphaMultiplier } = colorTransform;
  const multipliers = [redMultiplier, greenMultiplier, blueMultiplier, alphaMultiplier];
  const offsets = [
    colorTransform.redOffset,
    colorTransform.greenOffset,
    colorTransform.blueOffset,
    colorTransform.alphaOffset,
  ];
  const args = [...multipliers.map((fixed) => fixed / 256), ...offsets];
  return { kernel: COLOR_TRANSFORM, variant: +opaque, first: source, args };
}

export function mixJob(
  source: PlacedSurface,
  target: PlacedSurface,
  { feed, share }: ChannelMix,
): Job {
  const feeds = [0, 1, 2, 3].flatMap((channel) => feed.map((from) => +(from === channel)));
  return { kernel: MIX, first: source, second: target, args: [...feeds, ...share] };
}

export function paletteJob(
  source: PlacedSurface,
  table: Uint32Array<ArrayBuffer>,
  opaque: boolean,
): Job {
  return { kernel: PALETTE, first: source, table, args: [opaque ? 255 : 0] };
}
