import type { DrawableImage, Gpu, Surface } from '../../gpu/index.js';
import { Affine, Box } from '../../graphics/index.js';
import { warnOnce } from '../../lang/index.js';
import type { Node } from '../tree/node.js';
import { innerBox, isCached, type View, withFilterPadding } from './placement.js';

/** Past these Flash draws an object uncached and unfiltered. */
const MAX_SIDE = 8191;
const MAX_PIXELS = 16_777_215;

/** Each level holds a surface, and takes a dozen frames of the call stack. */
const MAX_NESTING = 64;
let nesting = 0;

/** Whether a node asks for a cached bitmap, and can have one within those that are being made. */
export function usesCache(node: Node): boolean {
  if (!isCached(node)) return false;
  if (nesting < MAX_NESTING) return true;
  warnOnce(`Cached and filtered objects nest ${MAX_NESTING} deep; deeper ones are drawn plain.`);
  return false;
}

/** Paints a node over a cleared surface, without its filters and without how it appears. */
export type PaintInside = (
  gpu: Gpu,
  surface: Surface,
  node: Node,
  matrix: Affine,
  view: View,
) => void;

/**
 * A node flattened and filtered. The pixels live in the renderer's heap of images, which asks for
 * them again only if they have changed or it has had to drop them.
 */
export class CachedBitmap implements DrawableImage {
  width = 0;
  height = 0;
  version = 0;
  readonly opaque = false;
  readonly lendsPixels = true;
  /** Where the pixels lie, from the node's origin. */
  readonly box = new Box();
  readonly #node: Node;
  readonly #paintInside: PaintInside;
  readonly #matrix = new Affine();
  readonly #inner = new Box();
  #view: View | null = null;
  #subtreeAt = 0;

  constructor(node: Node, paintInside: PaintInside) {
    this.#node = node;
    this.#paintInside = paintInside;
  }

  /** Follows the node and the way that it is seen. Returns false if it is too large to cache. */
  update(matrix: Affine, view: View): boolean {
    const node = this.#node;
    const isCurrent =
      this.#subtreeAt === node.subtreeAt &&
      this.#matrix.isParallelTo(matrix) &&
      this.#view?.zoom === view.zoom &&
      this.#view.quality === view.quality &&
      this.#view.pixelRatio === view.pixelRatio;
    if (!isCurrent) {
      this.version++;
      this.#subtreeAt = node.subtreeAt;
      this.#view = view;
      this.#matrix.set(matrix.a, matrix.b, matrix.c, matrix.d, 0, 0);
      this.#inner.copy(innerBox(node, this.#matrix, view)).roundOut();
      withFilterPadding(node, this.box.copy(this.#inner), view);
      this.width = this.box.hasArea() ? this.box.width : 0;
      this.height = this.box.hasArea() ? this.box.height : 0;
    }
    const { width, height } = this;
    return width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
  }

  pixels(gpu: Gpu): Surface | null {
    const view = this.#view;
    if (!view) return null;
    const { left, top } = this.box;
    const matrix = new Affine().copy(this.#matrix);
    matrix.tx = -left;
    matrix.ty = -top;
    const content = new Box().copy(this.#inner).translate(-left, -top);

    let surface = gpu.surfaces.borrow(this.width, this.height);
    nesting++;
    try {
      this.#paintInside(gpu, surface, this.#node, matrix, view);
      for (const effect of this.#node.effects) {
        const filtered = effect.apply(gpu, surface, content, view.zoom);
        gpu.surfaces.release(surface);
        surface = filtered;
      }
    } catch (error) {
      gpu.surfaces.release(surface);
      throw error;
    } finally {
      nesting--;
    }
    return surface;
  }
}
