import type { DrawableImage, PictureBuilder } from '../../gpu/index.js';
import { Affine, Box, type Drawing, Homography, imageDrawing } from '../../graphics/index.js';
import { warnOnce } from '../../lang/index.js';
import type { Node } from '../tree/node.js';
import { Placement } from '../tree/placement.js';
import { innerBox, isCached, type View, withFilterPadding } from './extent.js';
import { rasterFor } from './projected-drawing.js';

/** Past these Flash draws an object uncached and unfiltered. */
const MAX_SIDE = 8191;
const MAX_PIXELS = 16_777_215;

/** Each level takes a round of passes, and a dozen frames of the call stack. */
const MAX_NESTING = 64;
let nesting = 0;

/** Whether a node asks for a cached bitmap, and can have one within those that are being made. */
export function usesCache(node: Node): boolean {
  if (!isCached(node)) return false;
  if (nesting < MAX_NESTING) return true;
  warnOnce(`Cached and filtered objects nest ${MAX_NESTING} deep; deeper ones are drawn plain.`);
  return false;
}

/** A mask, and where it lands. */
export interface PlacedMask {
  readonly node: Node;
  readonly frame: Placement;
}

/** Places a node's mask for a given frame of that node. */
export type PlaceMask = (frame: Placement) => PlacedMask;

/** Paints a node on a clear picture, without its filters and without how it appears. */
export type PaintInside = (
  builder: PictureBuilder,
  node: Node,
  frame: Placement,
  mask: PlacedMask | null,
  view: View,
) => void;

/** In a turned plane it has up to this many pixels for one, so that it stays sharp near the eye. */
const MAX_SUPERSAMPLING = 4;
/** But only up to this many in all. */
const MAX_SUPERSAMPLED_PIXELS = 4_194_304;

const IDENTITY = /* @__PURE__ */ new Homography();
const FLAT = /* @__PURE__ */ new Placement();
const wanted = /* @__PURE__ */ new Placement();

/**
 * A node flattened and filtered. The pixels live in the renderer's heap of images, and are painted
 * again only if they have changed or the heap has had to drop them.
 *
 * A node that lies in one plane is drawn in that plane, about its origin, so that neither moving
 * nor turning in 3D draws it again. One that holds 3D nodes is drawn as it appears on the target.
 */
export class CachedBitmap implements DrawableImage {
  width = 0;
  height = 0;
  version = 0;
  readonly opaque = false;
  /** Where the pixels lie: from the node's origin, or if it holds 3D nodes on the target. */
  readonly box = new Box();
  /** Its pixels to one of the plane's. */
  scale = 1;
  readonly #node: Node;
  readonly #paintInside: PaintInside;
  readonly #frame = new Placement();
  readonly #inner = new Box();
  readonly #target = new Box();
  #mask: PlacedMask | null = null;
  #view: View | null = null;
  #changedAt = 0;
  #drawing: Drawing | null = null;

  constructor(node: Node, paintInside: PaintInside) {
    this.#node = node;
    this.#paintInside = paintInside;
  }

  /** Whether it has been through the node's mask. Filters come after that, and see its outline. */
  get isMasked(): boolean {
    return this.#mask !== null;
  }

  /** Follows the node and the way that it is seen. Returns false if it is too large to cache. */
  update(frame: Placement, view: View, target: Box, placeMask: PlaceMask | null): boolean {
    const node = this.#node;
    const isDeep = node.descendants3D > 0;
    const scale = isDeep || !frame.plane.isProjected ? 1 : this.#scaleFor(frame, view, target);
    const { a, b, c, d } = frame.matrix;
    if (isDeep) wanted.copy(frame);
    else wanted.copy(FLAT).matrix.set(a * scale, b * scale, c * scale, d * scale, 0, 0);
    const zoom = view.zoom * scale;
    const pixelRatio = view.pixelRatio * scale;
    const mask = placeMask && node.effects.length > 0 ? placeMask(wanted) : null;
    const changedAt = Math.max(node.subtreeAt, mask?.node.subtreeAt ?? 0, mask?.node.movedAt ?? 0);

    const isCurrent =
      this.#changedAt === changedAt &&
      this.#frame.matrix.equals(wanted.matrix) &&
      (!isDeep || (this.#frame.plane.equals(wanted.plane) && this.#target.equals(target))) &&
      isSameMask(this.#mask, mask) &&
      this.scale === scale &&
      this.#view?.zoom === zoom &&
      this.#view.quality === view.quality &&
      this.#view.pixelRatio === pixelRatio;
    if (!isCurrent) {
      this.version++;
      this.scale = scale;
      this.#changedAt = changedAt;
      this.#view = { quality: view.quality, zoom, pixelRatio };
      // Retargeting gives them planes of their own, which the walk will not change.
      this.#frame.copy(wanted).retarget(IDENTITY);
      this.#mask = mask;
      mask?.frame.retarget(IDENTITY);
      this.#target.copy(target);
      this.#measure(this.#view);
    }
    const { width, height } = this;
    return width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
  }

  /** Its rectangle, filled with it. */
  drawing(): Drawing {
    return (this.#drawing ??= imageDrawing(this, true));
  }

  /** Sees to it that the builder has its pixels for the next draw. */
  prepare(builder: PictureBuilder): void {
    const view = this.#view;
    if (!view || builder.holds(this)) return;
    const { left, top } = this.box;
    const shift = new Homography().setAffine(new Affine().set(1, 0, 0, 1, -left, -top));
    const shifted = (placement: Placement): Placement =>
      new Placement().copy(placement).retarget(shift);
    const mask = this.#mask && { node: this.#mask.node, frame: shifted(this.#mask.frame) };
    const content = new Box().copy(this.#inner).translate(-left, -top);

    const filtering = { effects: this.#node.effects, content, zoom: view.zoom };
    nesting++;
    try {
      builder.paintOffscreen(this, view, filtering, (inner) =>
        this.#paintInside(inner, this.#node, shifted(this.#frame), mask, view),
      );
    } finally {
      nesting--;
    }
  }

  #measure(view: View): void {
    const node = this.#node;
    this.#inner.copy(innerBox(node, this.#frame, view)).roundOut();
    if (node.descendants3D > 0) {
      // What passes the eye has no end. Only so much of it counts as a filter can bring into view.
      const { left, top, right, bottom } = withFilterPadding(node, new Box().set(0, 0, 0, 0), view);
      this.#inner.intersect(new Box().copy(this.#target).pad(Math.max(-left, -top, right, bottom)));
    }
    withFilterPadding(node, this.box.copy(this.#inner), view);
    this.width = this.box.hasArea() ? this.box.width : 0;
    this.height = this.box.hasArea() ? this.box.height : 0;
    this.#drawing = null;
  }

  #scaleFor(frame: Placement, view: View, target: Box): number {
    const box = withFilterPadding(this.#node, innerBox(this.#node, frame, view), view);
    const raster = rasterFor(box, frame.plane, target, new Box());
    const magnification = raster ? Math.min(Math.max(raster.a, raster.d), MAX_SUPERSAMPLING) : 1;
    const { width, height } = box;
    const room = Math.min(
      Math.sqrt(MAX_SUPERSAMPLED_PIXELS / (width * height)),
      MAX_SIDE / 2 / Math.max(width, height),
    );
    let scale = 1;
    while (scale < magnification && 2 * scale <= room) scale *= 2;
    return scale;
  }
}

/** Allows for rounding, since a mask that moves with its node is placed by way of the stage. */
function isSameMask(one: PlacedMask | null, other: PlacedMask | null): boolean {
  if (!one || !other) return one === other;
  const { matrix, plane } = other.frame;
  const keys = ['a', 'b', 'c', 'd', 'tx', 'ty'] as const;
  return (
    one.node === other.node &&
    one.frame.plane.equals(plane) &&
    keys.every((key) => Math.abs(one.frame.matrix[key] - matrix[key]) < 1e-9)
  );
}
