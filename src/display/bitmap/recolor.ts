import { isEmpty, type Area } from '../../gpu/pixels/area.js';
import { mapPixels } from '../../gpu/pixels/kernel-chain.js';
import { mixJob, paletteJob, colorTransformJob, type ChannelMix } from '../../gpu/pixels/jobs.js';
import type { FixedColorTransform } from '../../graphics/index.js';
import { ArgumentError, numberedError, type VectorLike } from '../../lang/index.js';
import type { PixelStore } from './pixel-store.js';
import { pixelOf, premultiply, swapRedAndBlue, unpremultiply } from './pixel.js';
import type { Transfer } from './region.js';
import { editRows, type RowEdit, inPlace, sideFor } from './sides.js';

/** Where red, green, blue and alpha are in a colour. */
const COLOR_SHIFTS = [16, 8, 0, 24];

/** Transforms the colours of an area. The colour transform is the callee's to change. */
export function applyColorTransform(
  store: PixelStore,
  area: Area,
  colorTransform: FixedColorTransform,
): void {
  // Flash overlooks a transform that only raises the alpha multiplier.
  const { alphaMultiplier } = colorTransform;
  colorTransform.alphaMultiplier = store.opaque ? 256 : Math.min(alphaMultiplier, 256);
  if (store.opaque) colorTransform.alphaOffset = 0;
  if (colorTransform.isIdentity() || isEmpty(area)) return;
  if (!store.opaque) colorTransform.alphaMultiplier = alphaMultiplier;

  const gpu = sideFor(area, store);
  if (gpu)
    return store.put(
      gpu,
      mapPixels(gpu, area, colorTransformJob(store.placed(gpu), colorTransform, store.opaque)),
    );
  const table = new Int32Array(256);
  for (let level = 0; level < 256; level++) {
    table[level] = swapRedAndBlue(colorTransform.apply(Math.imul(level, 0x1010101)));
  }
  editRows(store, store, inPlace(area), (_from, _i, rows, start, count) => {
    for (let at = start; at < start + count; at++) {
      if (rows[at] >>> 24 === 0) continue;
      const straight = unpremultiply(rows[at] | 0);
      rows[at] = premultiply(
        (table[straight & 255] & 0xff) |
          (table[(straight >> 8) & 255] & 0xff00) |
          (table[(straight >> 16) & 255] & 0xff0000) |
          (table[straight >>> 24] & 0xff000000),
      );
    }
  });
}

/** Mixes channels of a source into a target's, on straight colour. */
export function mixChannels(
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  { feed, share: asked }: ChannelMix,
): void {
  if (isEmpty(transfer)) return;
  const share = target.opaque ? asked.with(3, 0) : asked;
  const gpu = sideFor(transfer, target, source);
  if (gpu) {
    const from = source.placed(gpu, transfer.dx, transfer.dy);
    const job = mixJob(from, target.placed(gpu), { feed, share });
    return target.put(gpu, mapPixels(gpu, transfer, job));
  }
  const [redFrom, greenFrom, blueFrom, alphaFrom] = feed.map((channel) => 8 * channel);
  const [red, green, blue, alpha] = share;
  editRows(target, source, transfer, (from, i, to, j, count) => {
    for (let n = 0; n < count; n++) {
      const fed = unpremultiply(from[i + n] | 0);
      const kept = unpremultiply(to[j + n] | 0);
      to[j + n] = premultiply(
        mixLevels(fed >> redFrom, kept, red) |
          (mixLevels(fed >> greenFrom, kept >> 8, green) << 8) |
          (mixLevels(fed >> blueFrom, kept >> 16, blue) << 16) |
          (mixLevels(fed >> alphaFrom, kept >> 24, alpha) << 24),
      );
    }
  });
}

function mixLevels(fed: number, kept: number, share: number): number {
  return ((fed & 255) * share + (kept & 255) * (256 - share)) >> 8;
}

/** Makes each pixel the sum of one entry for each source channel. A null palette passes it on. */
export function mapPalettes(
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  palettes: readonly (VectorLike<number> | null)[],
): void {
  if (isEmpty(transfer)) return;
  const table = new Uint32Array(1024);
  palettes.forEach((palette, channel) => {
    for (let level = 0; level < 256; level++) {
      table[256 * channel + level] = palette ? palette[level] : level << COLOR_SHIFTS[channel];
    }
  });
  const { opaque } = target;
  const gpu = sideFor(transfer, target, source);
  if (gpu) {
    const job = paletteJob(source.placed(gpu, transfer.dx, transfer.dy), table, opaque);
    return target.put(gpu, mapPixels(gpu, transfer, job));
  }
  editRows(target, source, transfer, (from, i, to, j, count) => {
    for (let n = 0; n < count; n++) {
      const straight = unpremultiply(from[i + n] | 0);
      const sum =
        table[straight & 255] +
        table[256 + ((straight >> 8) & 255)] +
        table[512 + ((straight >> 16) & 255)] +
        table[768 + (straight >>> 24)];
      to[j + n] = pixelOf(sum | 0, opaque);
    }
  });
}

const BELOW = 1;
const EQUAL = 2;
const ABOVE = 4;
const OUTCOMES = ['', '<', '==', '<=', '>', '!=', '>='];

export interface Threshold {
  readonly operation: string;
  readonly threshold: number;
  readonly color: number;
  readonly mask: number;
  readonly copySource: boolean;
}

/** Paints the pixels whose source passes a test, and counts them. The count keeps it on the CPU. */
export function applyThreshold(
  target: PixelStore,
  source: PixelStore,
  transfer: Transfer,
  { operation, threshold, color, mask, copySource }: Threshold,
): number {
  // An operation's index has a bit set for each outcome of the comparison that passes.
  const passes = OUTCOMES.indexOf(operation);
  if (passes < 1) {
    const text = 'Parameter 0 is of the incorrect type. Should be type Operation.';
    throw numberedError(ArgumentError, 2005, text);
  }
  if (isEmpty(transfer)) return 0;
  const limit = (threshold & mask) >>> 0;
  const paint = pixelOf(color, target.opaque);
  const leastAlpha = pixelOf(0, target.opaque);
  let painted = 0;
  target.wasRead = true;
  const edit: RowEdit = (from, i, to, j, count) => {
    for (let n = 0; n < count; n++) {
      const value = (swapRedAndBlue(from[i + n]) & mask) >>> 0;
      if (passes & (value < limit ? BELOW : value === limit ? EQUAL : ABOVE)) {
        to[j + n] = paint;
        painted++;
      } else if (copySource) {
        to[j + n] = from[i + n] | leastAlpha;
      }
    }
  };
  // Within one bitmap, Flash reads the pixels that it has just painted.
  editRows(target, source, transfer, edit, true);
  return painted;
}
