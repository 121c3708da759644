import compositeCode from '../../../wgsl/pixels/composite.wgsl?raw';
import mixCode from '../../../wgsl/pixels/mix.wgsl?raw';
import paletteCode from '../../../wgsl/pixels/palette.wgsl?raw';
import colorTransformCode from '../../../wgsl/pixels/color-transform.wgsl?raw';
import type { FixedColorTransform } from '../../graphics/index.js';
import type { PlacedSurface } from './area.js';
import { COMPOSITE_COPY, COMPOSITE_MASK, COMPOSITE_OVER, COMPOSITE_OVER_BLACK } from './layout.js';

/** One use of a kernel. The fields are those of wgsl/pixels/kernel.wgsl. */
export interface Job {
  readonly code: string;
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

export function overJob(top: PlacedSurface, backdrop: PlacedSurface): Job {
  return { code: compositeCode, variant: COMPOSITE_OVER, first: top, second: backdrop };
}

/** Multiplies the source's alpha by the mask's. */
export function maskJob(source: PlacedSurface, mask: PlacedSurface, opaque: boolean): Job {
  return {
    code: compositeCode,
    variant: COMPOSITE_MASK,
    first: source,
    second: mask,
    args: [+opaque],
  };
}

export function overBlackJob(source: PlacedSurface): Job {
  return { code: compositeCode, variant: COMPOSITE_OVER_BLACK, first: source };
}

export function copyJob(source: PlacedSurface): Job {
  return { code: compositeCode, variant: COMPOSITE_COPY, first: source };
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
  return { code: colorTransformCode, variant: +opaque, first: source, args };
}

export function mixJob(
  source: PlacedSurface,
  target: PlacedSurface,
  { feed, share }: ChannelMix,
): Job {
  const feeds = [0, 1, 2, 3].flatMap((channel) => feed.map((from) => +(from === channel)));
  return { code: mixCode, first: source, second: target, args: [...feeds, ...share] };
}

export function paletteJob(
  source: PlacedSurface,
  table: Uint32Array<ArrayBuffer>,
  opaque: boolean,
): Job {
  return { code: paletteCode, first: source, table, args: [opaque ? 255 : 0] };
}
