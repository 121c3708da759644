import { type Painter, paintPicture } from '../../gpu/index.js';
import { Affine, Box, type Drawing, Recorder, SolidPaint, Tint } from '../../graphics/index.js';
import { scrolled } from '../tree/node-space.js';
import type { Content, Node } from '../tree/node.js';
import { CachedBitmap, usesCache, type PaintInside } from './cached-bitmap.js';
import { innerBox, isCached, place, placeMask, type Viewing, withSpill } from './placement.js';

/** Scratch values for one depth of the walk. */
class Level {
  readonly matrix = new Affine();
  readonly tint = new Tint();
}

/** Shared by all walks: one that starts inside another goes on from the depth of that one. */
const levels: Level[] = [];
let depth = 0;

const caches = new WeakMap<Node, CachedBitmap>();

/** What a tree is painted on. */
interface Ground {
  /** Whether the nodes' `onScreen` boxes are right and in its space, and so can cull them. */
  readonly culls: boolean;
  /** Whether it is a buffer for the modes `alpha` and `erase` to act on, as the stage is not. */
  readonly isGroup: boolean;
  /** Whether all its pixels are opaque. */
  readonly isOpaque: boolean;
}

const CLEAR_BUFFER: Ground = { culls: false, isGroup: true, isOpaque: false };

/** Walks a tree of nodes, and tells a painter what to draw. */
export class TreePainter {
  readonly #painter: Painter;
  readonly #viewing: Viewing;
  readonly #culls: boolean;
  #isInGroup: boolean;
  #isOverOpaque: boolean;
  readonly #box = new Box();

  constructor(painter: Painter, viewing: Viewing, ground: Ground) {
    this.#painter = painter;
    this.#viewing = viewing;
    this.#culls = ground.culls;
    this.#isInGroup = ground.isGroup;
    this.#isOverOpaque = ground.isOpaque;
  }

  /** Paints a node under its parent's matrix and tint. */
  paintChild(node: Node, parentMatrix: Affine, parentTint: Tint | null): void {
    if (!node.visible || node.maskOf) return;
    if (this.#culls && !node.onScreen.overlaps(this.#painter.visible)) return;
    const level = (levels[depth++] ??= new Level());
    try {
      const tint =
        parentTint && node.tint
          ? level.tint.compose(parentTint, node.tint)
          : (parentTint ?? node.tint);
      const matrix = place(node, parentMatrix, level.matrix);
      const isPlain = !node.mask && node.blendMode === 'normal' && !usesCache(node);
      // The short way also spares a deep tree half its call stack.
      if (isPlain) this.paintInside(node, matrix, tint);
      else this.paint(node, matrix, tint, node.blendMode);
    } finally {
      depth--;
    }
  }

  /** Paints a node with the given matrix, which it may change, tint and blend mode. */
  paint(node: Node, matrix: Affine, tint: Tint | null, blendMode: string): void {
    const painter = this.#painter;
    const { mask } = node;
    const isBlended = blendMode !== 'normal' && blendMode !== 'shader';
    if (!mask && !isBlended) return this.#paintFiltered(node, matrix, tint);
    if (!this.#isInGroup && (blendMode === 'alpha' || blendMode === 'erase')) return;

    const maskMatrix = mask && placeMask(node, mask, matrix);
    const masksByAlpha = mask !== null && isCached(mask) && isCached(node);
    const clips = mask !== null && maskMatrix !== null && !masksByAlpha;
    if (clips) {
      painter.beginMask();
      this.#addToMask(mask, maskMatrix);
      painter.endMask();
    }
    if (blendMode === 'add' && this.#isOverOpaque && !masksByAlpha && isOneDraw(node)) {
      painter.isAdding = true;
      this.#paintFiltered(node, matrix, tint);
      painter.isAdding = false;
    } else if (isBlended || masksByAlpha) {
      const wasInGroup = this.#isInGroup;
      const wasOverOpaque = this.#isOverOpaque;
      this.#isInGroup = true;
      this.#isOverOpaque = false;
      painter.pushLayer(this.#culls ? node.onScreen : this.#outerBox(node, matrix));
      this.#paintFiltered(node, matrix, null);
      if (masksByAlpha && maskMatrix) this.#keepWithin(mask, maskMatrix);
      painter.popLayer(blendMode, tint);
      this.#isInGroup = wasInGroup;
      this.#isOverOpaque = wasOverOpaque;
    } else {
      this.#paintFiltered(node, matrix, tint);
    }
    if (clips) painter.popClip();
  }

  /** Paints a node's background, content and children. */
  paintInside(node: Node, matrix: Affine, tint: Tint | null): void {
    const painter = this.#painter;
    const { content, children, scrollRect } = node;
    if (node.opaqueBackground !== null) {
      const box = innerBox(node, matrix, this.#viewing).roundOut();
      painter.draws.addBox(box, 0xff000000 | node.opaqueBackground, tint);
    }
    if (scrollRect) {
      painter.beginMask();
      painter.draws.addDrawing(windowOf(scrollRect), scrolled(matrix, scrollRect), null);
      painter.endMask();
    }
    if (painter.visible.hasArea()) {
      if (content && !painter.draws.addAgain(node, matrix, tint))
        this.#paintContent(node, content, matrix, tint);
      for (let i = 0; i < children.length; i++) this.paintChild(children[i], matrix, tint);
    }
    if (scrollRect) painter.popClip();
  }

  #paintContent(node: Node, content: Content, matrix: Affine, tint: Tint | null): void {
    const { draws, frame } = this.#painter;
    const drawing = content.drawingAt?.(matrix, this.#box.copy(frame)) ?? content.drawing();
    const repeats = draws.addDrawing(drawing, matrix, tint) && !content.drawingAt;
    node.edition = repeats ? drawing.edition : null;
    node.record = drawing.record;
  }

  #paintFiltered(node: Node, matrix: Affine, tint: Tint | null): void {
    if (!usesCache(node)) return this.paintInside(node, matrix, tint);
    let cache = caches.get(node);
    if (!cache) caches.set(node, (cache = new CachedBitmap(node, paintCached)));
    if (!cache.update(matrix, this.#viewing)) return this.paintInside(node, matrix, tint);
    if (cache.width === 0) return;
    const box = this.#box.copy(cache.box).translate(Math.round(matrix.tx), Math.round(matrix.ty));
    this.#painter.draws.addImage(box, cache, tint);
  }

  #outerBox(node: Node, matrix: Affine): Box {
    return withSpill(node, innerBox(node, matrix, this.#viewing), this.#viewing).pad(2);
  }

  /** Multiplies the innermost layer by the alpha of a mask. */
  #keepWithin(mask: Node, matrix: Affine): void {
    const painter = this.#painter;
    const { clip } = painter;
    // The layer has been clipped already; clipping its mask too would square the coverage.
    painter.clip = null;
    painter.pushLayer(painter.visible);
    new TreePainter(painter, this.#viewing, CLEAR_BUFFER).#paintFiltered(mask, matrix, mask.tint);
    painter.clip = clip;
    painter.popLayer('alphaMask', null);
  }

  #addToMask(node: Node, matrix: Affine): void {
    const { draws } = this.#painter;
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

const paintCached: PaintInside = (gpu, surface, node, matrix, viewing) => {
  const area = new Box().set(0, 0, surface.width, surface.height);
  paintPicture(gpu, surface, { ...viewing, area, background: 0 }, (painter) =>
    new TreePainter(painter, viewing, CLEAR_BUFFER).paintInside(node, matrix, null),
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
