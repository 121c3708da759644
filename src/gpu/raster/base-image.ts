// Most programs of bitmaps show a large image, texel for pixel, behind all else: the picture's base.
// It is left out of the tiles' lists and read as their backdrop, so that what lies over it needs
// no dearer a painter than it would alone. If it is opaque, a copy command puts it on the target at
// a fraction of a painter's cost, and the tiles that show nothing else are then done.

import { Box } from '../../graphics/index.js';
import { copyStride } from '../words.js';
import type { Picture } from './batch.js';
import {
  BOTTOM,
  HAS_IMAGE_TILES,
  LAYER,
  LEFT,
  PAINT,
  RIGHT,
  tileAfter,
  tileAt,
  TOP,
  WORK_WORDS,
} from './draw-list.js';
import {
  ADDITIVE,
  DRAW_FLAGS,
  DRAW_WORDS,
  LAYER_MODE,
  OPAQUE,
  PAINT_ALPHA,
  PAINT_FIRST_TEXEL,
  PAINT_MODE,
  PAINT_SIZE,
  PAINT_STRIDE,
  PAINT_U,
  PAINT_V,
  PAINT_WORDS,
  PLAIN,
  TEXTURED,
  TILE_PIXELS,
  TRANSPARENT,
} from './layout.js';

/** A smaller image is not worth painters of its own, nor a smaller copy its commands. */
export const MIN_BASE_PIXELS = 128 * 128;

/** Part of an image in the texel heap, and the pixels of a picture that it goes to. */
export interface BaseImage {
  readonly picture: Picture;
  /** The index of the image's paint in the picture's list. */
  readonly paint: number;
  /** Whole tiles, as far as they are in the picture. */
  readonly area: Box;
  readonly firstTexel: number;
  readonly stride: number;
  /** The pixel of the image's first texel. */
  readonly x: number;
  readonly y: number;
  readonly isCopied: boolean;
}

/** The largest image that can be a picture's base, if any. */
export function findBaseImage(picture: Picture): BaseImage | null {
  const { count, features, draws } = picture.list;
  let best: BaseImage | null = null;
  let most = 0;
  for (let draw = 0; draw < count && features & HAS_IMAGE_TILES; draw++) {
    const flags = draws.ints[draw * DRAW_WORDS + DRAW_FLAGS];
    const isOpaque = (flags & OPAQUE) !== 0;
    const base = (flags & (TEXTURED | ADDITIVE)) === TEXTURED && baseOf(picture, draw, isOpaque);
    const pixels = base ? base.area.width * base.area.height : -1;
    // Of two that are as large, the one in front is the base only if it hides the other.
    if (!base || pixels < most + +!isOpaque) continue;
    best = base;
    most = pixels;
  }
  // Alone, it gains nothing but the copy.
  return count > 1 || best?.isCopied ? best : null;
}

function baseOf(picture: Picture, draw: number, isOpaque: boolean): BaseImage | null {
  const work = picture.list.work.ints;
  const { ints, floats } = picture.list.paints;
  const at = draw * WORK_WORDS;
  const paint = work[at + PAINT];
  const words = paint * PAINT_WORDS;
  const width = floats[words + PAINT_SIZE];
  const height = floats[words + PAINT_SIZE + 1];
  const isAsItIs = !(ints[words + PAINT_MODE] & ~TRANSPARENT) && floats[words + PAINT_ALPHA] === 1;
  const isPlain = (work[at + LAYER] & LAYER_MODE) === PLAIN;
  if (!isAsItIs || !isPlain || width * height < MIN_BASE_PIXELS) return null;

  const x = -Math.floor(floats[words + PAINT_U + 2]);
  const y = -Math.floor(floats[words + PAINT_V + 2]);
  const area = new Box().set(
    Math.max(work[at + LEFT], tileAfter(x)) * TILE_PIXELS,
    Math.max(work[at + TOP], tileAfter(y)) * TILE_PIXELS,
    Math.min(work[at + RIGHT], tileAt(x + width)) * TILE_PIXELS,
    Math.min(work[at + BOTTOM], tileAt(y + height)) * TILE_PIXELS,
  );
  if (Math.abs(x) + Math.abs(y) > 2 ** 20 || !area.intersect(picture.area).hasArea()) return null;
  const stride = ints[words + PAINT_STRIDE];
  const isCopied =
    isOpaque && stride === copyStride(stride) && area.width * area.height >= MIN_BASE_PIXELS;
  const firstTexel = ints[words + PAINT_FIRST_TEXEL];
  return { picture, paint, area, firstTexel, stride, x, y, isCopied };
}

/** Whether two pictures read the same texels at the same pixels, as those of one batch have to. */
export function isSameBase(a: BaseImage, b: BaseImage): boolean {
  return a.firstTexel === b.firstTexel && a.x === b.x && a.y === b.y;
}
