import { type PictureBuilder, paintPicture } from '../../gpu/index.js';
import {
  Affine,
  Box,
  type Drawing,
  Recorder,
  SolidPaint,
  FixedColorTransform,
} from '../../graphics/index.js';
import { blenders } from '../tree/blenders.js';
import { scrolled } from '../tree/node-space.js';
import type { Content, Node } from '../tree/node.js';
import { CachedBitmap, usesCache, type PaintInside } from './cached-bitmap.js';
import { innerBox, isCached, place, placeMask, type View, withFilterPadding } from './placement.js';

/** Scratch values for one depth of the walk. */
class Scratch {
  readonly matrix = new Affine();
  readonly colorTransform = new FixedColorTransform();
}

/** Shared by all walks: one that starts inside another goes on from the depth of that one. */
const scratchByDepth: Scratch[] = [];
let depth = 0;

const caches = new WeakMap<Node, CachedBitmap>();

/** What a tree is painted on. */
interface Destination {
  /** Whether the nodes' `onScreen` boxes are right and in its space, and so can cull them. */
  readonly culls: boolean;
  /** Whether it is a buffer for the modes `alpha` and `erase` to act on, as the stage is not. */
  readonly isGroup: boolean;
  /** Whether all its pixels are opaque. */
  readonly isOpaque: boolean;
}

const CLEAR_BUFFER: Destination = { culls: false, isGroup: true, isOpaque: false };

/** Walks a tree of nodes, and tells a picture builder what to draw. */
export class TreePainter {
  readonly #builder: PictureBuilder;
  readonly #view: View;
  readonly #culls: boolean;
  #isInGroup: boolean;
  #isOverOpaque: boolean;
  readonly #box = new Box();

  constructor(builder: PictureBuilder, view: View, destination: Destination) {
    this.#builder = builder;
    this.#view = view;
    this.#culls = destination.culls;
    this.#isInGroup = destination.isGroup;
    this.#isOverOpaque = destination.isOpaque;
  }

  /** Paints a node under its parent's matrix and colour transform. */
  paintChild(
    node: Node,
    parentMatrix: Affine,
    parentColorTransform: FixedColorTransform | null,
  ): void {
    if (!node.visible || node.maskOf) return;
    if (this.#culls && !node.onScreen.overlaps(this.#builder.visible)) return;
    const scratch = (scratchByDepth[depth++] ??= new Scratch());
    try {
      const colorTransform =
        parentColorTransform && node.colorTransform
          ? scratch.colorTransform.compose(parentColorTransform, node.colorTransform)
          : (parentColorTransform ?? node.colorTransform);
      const matrix = place(node, parentMatrix, scratch.matrix);
      const isPlain = !node.mask && node.blendMode === 'normal' && !usesCache(node);
      // The short way also spares a deep tree half its call stack.
      if (isPlain) this.paintInside(node, matrix, colorTransform);
      else this.paint(node, matrix, colorTransform, node.blendMode);
    } finally {
      depth--;
    }
  }

  /** Paints a node with the given matrix, which it may change, colour transform and blend mode. */
  paint(
    node: Node,
    matrix: Affine,
    colorTransform: FixedColorTransform | null,
    blendMode: string,
  ): void {
    const builder = this.#builder;
    const { mask } = node;
    const blender = blendMode === 'shader' ? blenders.get(node) : undefined;
    const isBlended = blendMode === 'shader' ? blender !== undefined : blendMode !== 'normal';
    if (!mask && !isBlended) return this.#paintFiltered(node, matrix, colorTransform);
    if (!this.#isInGroup && (blendMode === 'alpha' || blendMode === 'erase')) return;

    const maskMatrix = mask && placeMask(node, mask, matrix);
    const masksByAlpha = mask !== null && isCached(mask) && isCached(node);
    const clips = mask !== null && maskMatrix !== null && !masksByAlpha;
    if (clips) {
      builder.beginMask();
      this.#addToMask(mask, maskMatrix);
      builder.endMask();
    }
    if (blendMode === 'add' && this.#isOverOpaque && !masksByAlpha && isOneDraw(node)) {
      builder.isAdding = true;
      this.#paintFiltered(node, matrix, colorTransform);
      builder.isAdding = false;
    } else if (isBlended || masksByAlpha) {
      const wasInGroup = this.#isInGroup;
      const wasOverOpaque = this.#isOverOpaque;
      this.#isInGroup = true;
      this.#isOverOpaque = false;
      // A shader sets every pixel of its layer, so that has to be no larger than the object.
      const shaded = blender && { blender, box: this.#outerBox(node, matrix).roundOut() };
      builder.pushLayer(
        shaded?.box ?? (this.#culls ? node.onScreen : this.#outerBox(node, matrix).pad(2)),
      );
      this.#paintFiltered(node, matrix, shaded ? colorTransform : null);
      if (masksByAlpha && maskMatrix) this.#keepWithin(mask, maskMatrix);
      if (shaded)
        builder.popLayerThrough(shaded.blender, shaded.box, this.#view.zoom, wasOverOpaque);
      else builder.popLayer(blendMode, colorTransform);
      this.#isInGroup = wasInGroup;
      this.#isOverOpaque = wasOverOpaque;
    } else {
      this.#paintFiltered(node, matrix, colorTransform);
    }
    if (clips) builder.popClip();
  }

  /** Paints a node's background, content and children. */
  paintInside(node: Node, matrix: Affine, colorTransform: FixedColorTransform | null): void {
    const builder = this.#builder;
    const { content, children, scrollRect } = node;
    if (node.opaqueBackground !== null) {
      const box = innerBox(node, matrix, this.#view).roundOut();
      builder.draws.addBox(box, 0xff000000 | node.opaqueBackground, colorTransform);
    }
    if (scrollRect) {
      builder.beginMask();
      builder.draws.addDrawing(windowOf(scrollRect), scrolled(matrix, scrollRect), null);
      builder.endMask();
    }
    if (builder.visible.hasArea()) {
      if (content && !builder.draws.addAgain(node, matrix, colorTransform))
        this.#paintContent(node, content, matrix, colorTransform);
      for (let i = 0; i < children.length; i++)
        this.paintChild(children[i], matrix, colorTransform);
    }
    if (scrollRect) builder.popClip();
  }

  #paintContent(
    node: Node,
    content: Content,
    matrix: Affine,
    colorTransform: FixedColorTransform | null,
  ): void {
    const { draws, frame } = this.#builder;
    const drawing = content.drawingAt?.(matrix, this.#box.copy(frame)) ?? content.drawing();
    const repeats = draws.addDrawing(drawing, matrix, colorTransform) && !content.drawingAt;
    node.generation = repeats ? drawing.generation : null;
    node.record = drawing.record;
  }

  #paintFiltered(node: Node, matrix: Affine, colorTransform: FixedColorTransform | null): void {
    if (!usesCache(node)) return this.paintInside(node, matrix, colorTransform);
    let cache = caches.get(node);
    if (!cache) caches.set(node, (cache = new CachedBitmap(node, paintCached)));
    if (!cache.update(matrix, this.#view)) return this.paintInside(node, matrix, colorTransform);
    if (cache.width === 0) return;
    const box = this.#box.copy(cache.box).translate(Math.round(matrix.tx), Math.round(matrix.ty));
    this.#builder.draws.addImage(box, cache, colorTransform);
  }

  #outerBox(node: Node, matrix: Affine): Box {
    return withFilterPadding(node, innerBox(node, matrix, this.#view), this.#view);
  }

  /** Multiplies the innermost layer by the alpha of a mask. */
  #keepWithin(mask: Node, matrix: Affine): void {
    const builder = this.#builder;
    const { clip } = builder;
    // The layer has been clipped already; clipping its mask too would square the coverage.
    builder.clip = null;
    builder.pushLayer(builder.visible);
    new TreePainter(builder, this.#view, CLEAR_BUFFER).#paintFiltered(
      mask,
      matrix,
      mask.colorTransform,
    );
    builder.clip = clip;
    builder.popLayer('alphaMask', null);
  }

  #addToMask(node: Node, matrix: Affine): void {
    const { draws } = this.#builder;
    scrolled(matrix, node.scrollRect);
    if (node.content) draws.addDrawing(node.content.drawing(), matrix, null);
    for (const child of node.children) {
      if (child.visible && !child.maskOf)
        this.#addToMask(child, place(child, matrix, new Affine()));
    }
  }
}

/** Whether flattening a node would change nothing, since none of it lies over the rest. */
function isOneDraw(node: Node): boolean {
  if (isCached(node)) return true;
  const { content, children, opaqueBackground } = node;
  if (!content || content.drawingAt || children.length > 0 || opaqueBackground !== null)
    return false;
  const { regions, regionCount } = content.drawing();
  return regionCount === 1 && regions[0].kind !== 'triangles';
}

const paintCached: PaintInside = (gpu, surface, node, matrix, view) => {
  const area = new Box().set(0, 0, surface.width, surface.height);
  paintPicture(gpu, surface, { ...view, area, background: 0 }, (builder) =>
    new TreePainter(builder, view, CLEAR_BUFFER).paintInside(node, matrix, null),
  );
};

const windows = new WeakMap<Box, Recorder>();

/** A scroll rectangle as a drawing. */
function windowOf(scrollRect: Box): Drawing {
  const recorder = windows.get(scrollRect) ?? new Recorder(() => {});
  windows.set(scrollRect, recorder);
  const { hull } = recorder.drawing();
  if (!hull.encloses(scrollRect) || !scrollRect.encloses(hull)) {
    recorder.clear();
    recorder.setFill(new SolidPaint());
    if (scrollRect.hasArea()) {
      recorder.rect(scrollRect.left, scrollRect.top, scrollRect.width, scrollRect.height);
    }
  }
  return recorder.drawing();
}
