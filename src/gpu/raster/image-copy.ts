// Most programs of bitmaps show a large opaque image, texel for pixel. A copy command puts that on
// the target at a fraction of a painter's cost, and the tiles that show nothing else are then done.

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
  DRAW_FLAGS,
  DRAW_WORDS,
  LAYER_MODE,
  OPAQUE,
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
} from './layout.js';

/** A smaller copy is not worth its commands. */
export const MIN_COPIED_PIXELS = 128 * 128;

/** Part of an image in the texel heap, and the pixels of a picture that it goes to. */
export interface ImageCopy {
  readonly picture: Picture;
  /** The index of the image's paint in the picture's list. */
  readonly paint: number;
  /** Whole tiles, as far as they are in the picture. */
  readonly area: Box;
  readonly firstTexel: number;
  readonly stride: number;
  /** The texel of the area's first pixel. */
  readonly u: number;
  readonly v: number;
}

/** The largest copy that a picture can use, if any. */
export function findImageCopy(picture: Picture): ImageCopy | null {
  const { count, features, draws } = picture.list;
  let best: ImageCopy | null = null;
  let least = MIN_COPIED_PIXELS;
  for (let draw = 0; draw < count && features & HAS_IMAGE_TILES; draw++) {
    const flags = draws.ints[draw * DRAW_WORDS + DRAW_FLAGS];
    const copy = flags & TEXTURED && flags & OPAQUE ? copyFor(picture, draw, least) : null;
    if (!copy) continue;
    best = copy;
    least = copy.area.width * copy.area.height;
  }
  return best;
}

function copyFor(picture: Picture, draw: number, leastPixels: number): ImageCopy | null {
  const work = picture.list.work.ints;
  const { ints, floats } = picture.list.paints;
  const at = draw * WORK_WORDS;
  const paint = work[at + PAINT];
  const words = paint * PAINT_WORDS;
  const stride = ints[words + PAINT_STRIDE];
  if (ints[words + PAINT_MODE] !== 0 || (work[at + LAYER] & LAYER_MODE) !== PLAIN) return null;
  if (stride !== copyStride(stride)) return null;

  // The pixel of the image's first texel.
  const x = -Math.floor(floats[words + PAINT_U + 2]);
  const y = -Math.floor(floats[words + PAINT_V + 2]);
  const left = Math.max(work[at + LEFT], tileAfter(x)) * TILE_PIXELS;
  const top = Math.max(work[at + TOP], tileAfter(y)) * TILE_PIXELS;
  const right = Math.min(work[at + RIGHT], tileAt(x + floats[words + PAINT_SIZE])) * TILE_PIXELS;
  const bottom =
    Math.min(work[at + BOTTOM], tileAt(y + floats[words + PAINT_SIZE + 1])) * TILE_PIXELS;
  if ((right - left) * (bottom - top) < leastPixels || Math.abs(x) + Math.abs(y) > 2 ** 20)
    return null;
  const area = new Box().set(left, top, right, bottom).intersect(picture.area);
  if (!area.hasArea() || area.width * area.height < leastPixels) return null;
  const firstTexel = ints[words + PAINT_FIRST_TEXEL];
  return { picture, paint, area, firstTexel, stride, u: area.left - x, v: area.top - y };
}
