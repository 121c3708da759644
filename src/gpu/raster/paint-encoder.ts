import {
  Affine,
  Box,
  GRADIENT_RADIUS,
  type GradientPaint,
  type Homography,
  type Paint,
  GRADIENT_LUT_SIZE,
  type ShaderPaint,
  type FixedColorTransform,
} from '../../graphics/index.js';
import type { DrawableImage, DrawableShaderFill } from '../surface.js';
import { type DrawList, PAINT, PAINT_FEATURES, WORK_WORDS } from './draw-list.js';
import { gradientLutOf } from './gradient-luts.js';
import {
  DRAW_FLAGS,
  DRAW_WORDS,
  GRADIENT,
  MAPPED,
  OPAQUE,
  PAINT_ALPHA,
  PAINT_FIRST_TEXEL,
  PAINT_FOCUS,
  PAINT_MODE,
  PAINT_MULTIPLIERS,
  PAINT_OFFSETS,
  PAINT_SIZE,
  PAINT_STRIDE,
  PAINT_U,
  PAINT_V,
  PAINT_W,
  PAINT_WORDS,
  PERSPECTIVE,
  RADIAL,
  REFLECT,
  REPEAT,
  SMOOTH,
  TEXTURED,
  TRANSFORMS_COLOR,
  TRANSPARENT,
} from './layout.js';
import type { TexelSlot } from './texel-heap.js';

/** From the gradient square to what texture.wgsl expects: table entries, or the unit circle. */
const LINEAR_SCALE = GRADIENT_LUT_SIZE / 2 / GRADIENT_RADIUS;
const TO_ENTRIES = { a: LINEAR_SCALE, b: 0, c: 0, d: 0, tx: GRADIENT_LUT_SIZE / 2, ty: 0 };
const TO_UNIT_CIRCLE = { a: 1 / GRADIENT_RADIUS, b: 0, c: 0, d: 1 / GRADIENT_RADIUS, tx: 0, ty: 0 };

/** A paint made ready for the GPU, under one matrix and one colour transform. */
export class PaintEncoder {
  /** The bits of a draw's flags that describe its paint. */
  #flags = 0;
  readonly #place: (image: DrawableImage) => TexelSlot | null;
  #color = 0;
  #slot: TexelSlot | null = null;
  #width = 0;
  #height = 0;
  #mode = 0;
  #focus = 0;
  #colorTransform: FixedColorTransform | null = null;
  /** From device space to the image, as (u, v) / w. */
  readonly #toImage = new Affine();
  #wPerX = 0;
  #wPerY = 0;
  #wAtOrigin = 1;

  constructor(place: (image: DrawableImage) => TexelSlot | null) {
    this.#place = place;
  }

  /** Takes up a paint that is wanted within `area`. Returns false if it would not show. */
  load(
    paint: Paint,
    matrix: Affine,
    colorTransform: FixedColorTransform | null,
    area: Box,
    maySmooth: boolean,
  ): boolean {
    if (paint.kind === 'solid') return this.loadColor(paint.argb, colorTransform);
    if (paint.kind !== 'shader' && paint.unprojection) this.#unproject(paint.unprojection);
    else this.#invert(matrix, paint.matrix);
    if (paint.kind === 'shader') return this.#loadShader(paint, colorTransform, area, maySmooth);
    const perspective = paint.unprojection ? PERSPECTIVE : 0;
    if (paint.kind === 'gradient') return this.#loadGradient(paint, perspective, colorTransform);
    const isSmooth = paint.smooth && maySmooth;
    const mode = (paint.repeat ? REPEAT : 0) | (isSmooth ? SMOOTH : 0) | perspective;
    return this.#loadImage(paint.image as DrawableImage, mode, colorTransform);
  }

  loadColor(argb: number, colorTransform: FixedColorTransform | null): boolean {
    this.#color = colorTransform ? colorTransform.apply(argb) : argb;
    const alpha = this.#color >>> 24;
    this.#flags = alpha === 255 ? OPAQUE : 0;
    return alpha > 0;
  }

  /** Takes up an image whose first texel is the pixel (x, y). */
  loadImageAt(
    image: DrawableImage,
    x: number,
    y: number,
    colorTransform: FixedColorTransform | null,
  ): boolean {
    this.#toImage.set(1, 0, 0, 1, -x, -y);
    return this.#loadImage(image, 0, colorTransform);
  }

  /**
   * Maps the bitmap onto a triangle. `corners` takes (0, 0), (1, 0) and (0, 1) to its corners on
   * the device, and `uvt` has their u, v and t. Returns false if it has no area.
   */
  mapTriangle(corners: Affine, uvt: Float32Array, at: number): boolean {
    if (!corners.invert(corners)) return false;
    // Only the ratios of t matter, and (ut, vt, t) is linear on the screen.
    const isAffine = uvt[at + 2] === uvt[at + 5] && uvt[at + 2] === uvt[at + 8];
    const t0 = isAffine ? 1 : uvt[at + 2];
    const t1 = isAffine ? 1 : uvt[at + 5];
    const t2 = isAffine ? 1 : uvt[at + 8];
    const u0 = uvt[at] * t0 * this.#width;
    const v0 = uvt[at + 1] * t0 * this.#height;
    const u1 = uvt[at + 3] * t1 * this.#width - u0;
    const v1 = uvt[at + 4] * t1 * this.#height - v0;
    const u2 = uvt[at + 6] * t2 * this.#width - u0;
    const v2 = uvt[at + 7] * t2 * this.#height - v0;
    this.#toImage.compose(this.#toImage.set(u1, v1, u2, v2, u0, v0), corners);
    this.#wPerX = (t1 - t0) * corners.a + (t2 - t0) * corners.b;
    this.#wPerY = (t1 - t0) * corners.c + (t2 - t0) * corners.d;
    this.#wAtOrigin = (t1 - t0) * corners.tx + (t2 - t0) * corners.ty + t0;
    this.#mode = isAffine ? this.#mode & ~PERSPECTIVE : this.#mode | PERSPECTIVE;
    return true;
  }

  /** Gives this paint to a draw of a list. */
  paint(list: DrawList, draw: number): void {
    const slot = this.#slot;
    list.draws.ints[draw * DRAW_WORDS + DRAW_FLAGS] |= this.#flags;
    list.work.ints[draw * WORK_WORDS + PAINT] = this.#color;
    if (!(this.#flags & TEXTURED) || !slot) return;
    const at = list.paints.extend(PAINT_WORDS);
    const { ints, floats } = list.paints;
    const mode = this.#writeMapping(floats, at);
    const colorTransform = this.#colorTransform;
    ints[at + PAINT_MODE] = mode;
    list.features |= mode & PAINT_FEATURES;
    floats[at + PAINT_ALPHA] =
      colorTransform && !(mode & TRANSFORMS_COLOR) ? colorTransform.alphaMultiplier / 256 : 1;
    floats[at + PAINT_FOCUS] = this.#focus;
    floats[at + PAINT_SIZE] = this.#width;
    floats[at + PAINT_SIZE + 1] = this.#height;
    ints[at + PAINT_FIRST_TEXEL] = slot.start;
    ints[at + PAINT_STRIDE] = slot.stride;
    if (mode & TRANSFORMS_COLOR)
      colorTransform?.writeFloats(floats, at + PAINT_MULTIPLIERS, at + PAINT_OFFSETS);
    list.work.ints[draw * WORK_WORDS + PAINT] = at / PAINT_WORDS;
  }

  /** Writes the map from a pixel's whole coordinates, and returns the mode that it needs. */
  #writeMapping(floats: Float32Array, at: number): number {
    const { a, b, c, d } = this.#toImage;
    let { tx, ty } = this.#toImage;
    let mode = this.#mode;
    const wPerX = mode & PERSPECTIVE ? this.#wPerX : 0;
    const wPerY = mode & PERSPECTIVE ? this.#wPerY : 0;
    let w = mode & PERSPECTIVE ? this.#wAtOrigin : 1;
    // Flash looks up a gradient at a pixel's corner, and a bitmap at its centre.
    if (!(mode & GRADIENT)) {
      tx += (a + c) / 2;
      ty += (b + d) / 2;
      w += (wPerX + wPerY) / 2;
    }
    const isShifted = a === 1 && b === 0 && c === 0 && d === 1 && !(mode & PERSPECTIVE);
    if (!isShifted) mode |= MAPPED;
    else if ((tx + 0.5) % 1 === 0 && (ty + 0.5) % 1 === 0) mode &= ~SMOOTH;
    // Filtering blends the four texel centres around a point, which is half a texel back.
    const back = mode & SMOOTH ? 0.5 : 0;
    if ((mode & (REPEAT | RADIAL | PERSPECTIVE)) === REPEAT) {
      // Whole repeats would only cost precision.
      tx %= this.#width;
      ty %= this.#height;
    }
    writeRow(floats, at + PAINT_U, a - back * wPerX, c - back * wPerY, tx - back * w);
    writeRow(floats, at + PAINT_V, b - back * wPerX, d - back * wPerY, ty - back * w);
    writeRow(floats, at + PAINT_W, wPerX, wPerY, w);
    return mode;
  }

  #invert(matrix: Affine, paintMatrix: Affine): void {
    // A paint that has been squashed flat shows the colour at its origin.
    const toImage = this.#toImage.compose(matrix, paintMatrix);
    if (!toImage.invert(toImage)) toImage.set(0, 0, 0, 0, 0, 0);
  }

  #unproject(unprojection: Homography): void {
    this.#toImage.copy(unprojection);
    this.#wPerX = unprojection.wx;
    this.#wPerY = unprojection.wy;
    this.#wAtOrigin = unprojection.w;
  }

  #loadGradient(
    paint: GradientPaint,
    perspective: number,
    colorTransform: FixedColorTransform | null,
  ): boolean {
    const isRadial = paint.type === 'radial';
    const spread = paint.spread === 'repeat' ? REPEAT : paint.spread === 'reflect' ? REFLECT : 0;
    const toImage = this.#toImage.compose(isRadial ? TO_UNIT_CIRCLE : TO_ENTRIES, this.#toImage);
    if (perspective && !isRadial) {
      // The shift to the middle entry has to come through the division by w.
      toImage.a += TO_ENTRIES.tx * this.#wPerX;
      toImage.c += TO_ENTRIES.tx * this.#wPerY;
      toImage.tx += TO_ENTRIES.tx * (this.#wAtOrigin - 1);
    }
    this.#focus = paint.focus;
    // The table holds straight colours until it has been transformed, so only a fade can come later.
    const inTable = colorTransform && !colorTransform.onlyFades() ? colorTransform : null;
    const mode = GRADIENT | (isRadial ? RADIAL : 0) | spread | perspective;
    return this.#loadImage(gradientLutOf(paint, inTable), mode, inTable ? null : colorTransform);
  }

  #loadShader(
    paint: ShaderPaint,
    colorTransform: FixedColorTransform | null,
    wanted: Box,
    maySmooth: boolean,
  ): boolean {
    const area = new Box().copy(wanted).roundOut();
    const toShader = new Affine().copy(this.#toImage);
    const image: DrawableImage = {
      width: area.width,
      height: area.height,
      opaque: paint.fill.opaque ?? false,
      version: 0,
      lendsPixels: true,
      pixels: (gpu) => (paint.fill as DrawableShaderFill).render(gpu, area, toShader, maySmooth),
    };
    return this.loadImageAt(image, area.left, area.top, colorTransform);
  }

  #loadImage(
    image: DrawableImage,
    mode: number,
    colorTransform: FixedColorTransform | null,
  ): boolean {
    if (colorTransform && colorTransform.alphaMultiplier <= 0 && colorTransform.alphaOffset <= 0)
      return false;
    const staysOpaque = !colorTransform || colorTransform.apply(0xff000000) >>> 24 === 255;
    this.#slot = this.#place(image);
    this.#width = image.width;
    this.#height = image.height;
    this.#mode =
      mode |
      (colorTransform && !colorTransform.onlyFades() ? TRANSFORMS_COLOR : 0) |
      (image.opaque ? 0 : TRANSPARENT);
    this.#colorTransform = colorTransform;
    this.#flags = image.opaque && staysOpaque ? TEXTURED | OPAQUE : TEXTURED;
    return this.#slot !== null;
  }
}

function writeRow(floats: Float32Array, at: number, x: number, y: number, z: number): void {
  floats[at] = finite(x);
  floats[at + 1] = finite(y);
  floats[at + 2] = finite(z);
}

/** WGSL leaves arithmetic on NaN and infinity undefined, so the shader must never meet them. */
function finite(value: number): number {
  return value > 1e12 ? 1e12 : value < -1e12 ? -1e12 : value || 0;
}
