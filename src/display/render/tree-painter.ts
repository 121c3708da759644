import type { PictureBuilder } from '../../gpu/index.js';
import {
  Box,
  type Drawing,
  Recorder,
  SolidPaint,
  FixedColorTransform,
} from '../../graphics/index.js';
import { blenders } from '../tree/blenders.js';
import type { Node } from '../tree/node.js';
import { Placement } from '../tree/placement.js';
import {
  CachedBitmap,
  usesCache,
  type PaintInside,
  type PlacedMask,
  type PlaceMask,
} from './cached-bitmap.js';
import { paintContent, paintDrawing } from './drawing-painter.js';
import { innerBox, isCached, outerBox, place, placeMask, type View } from './extent.js';

/** Scratch values for one depth of the walk. */
class Scratch {
  readonly placement = new Placement();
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

  /** Paints a node under its parent's placement and colour transform. */
  paintChild(
    node: Node,
    parent: Placement,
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
      const frame = place(node, parent, scratch.placement);
      const isPlain = !node.mask && node.blendMode === 'normal' && !usesCache(node);
      // The short way also spares a deep tree most of its call stack.
      if (isPlain) this.#paintInside(node, frame, colorTransform);
      else this.paint(node, frame, colorTransform, node.blendMode, false);
    } finally {
      depth--;
    }
  }

  /**
   * Paints a node with the given frame, which it may change, colour transform and blend mode.
   * `isDetached` is as for `placeMask`.
   */
  paint(
    node: Node,
    frame: Placement,
    colorTransform: FixedColorTransform | null,
    blendMode: string,
    isDetached: boolean,
  ): void {
    if (!this.#isInGroup && (blendMode === 'alpha' || blendMode === 'erase')) return;
    const maskFor = node.mask && maskPlacer(node, node.mask, isDetached);
    const cache = this.#cacheOf(node, frame, colorTransform, maskFor);
    const mask = maskFor && !cache?.isMasked ? maskFor(frame) : null;
    this.composite(node, frame, cache, mask, colorTransform, blendMode);
  }

  /** Paints a node, or its cached bitmap, through a mask and in a blend mode. */
  composite(
    node: Node,
    frame: Placement,
    cache: CachedBitmap | null,
    mask: PlacedMask | null,
    colorTransform: FixedColorTransform | null,
    blendMode: string,
  ): void {
    const builder = this.#builder;
    const view = this.#view;
    const blender = blendMode === 'shader' ? blenders.get(node) : undefined;
    const isBlended = blendMode === 'shader' ? blender !== undefined : blendMode !== 'normal';
    const masksByAlpha = mask !== null && isCached(mask.node) && isCached(node);
    const clips = mask !== null && !masksByAlpha;
    if (clips) {
      builder.beginMask();
      this.#addToMask(mask.node, mask.frame);
      builder.endMask();
    }
    if (blendMode === 'add' && this.#isOverOpaque && !masksByAlpha && (cache || isOneDraw(node))) {
      builder.isAdding = true;
      this.#paintBody(node, frame, cache, colorTransform);
      builder.isAdding = false;
    } else if (isBlended || masksByAlpha) {
      const wasInGroup = this.#isInGroup;
      const wasOverOpaque = this.#isOverOpaque;
      this.#isInGroup = true;
      this.#isOverOpaque = false;
      // A shader sets every pixel of its layer, so that has to be no larger than the object.
      const shaded = blender && { blender, box: outerBox(node, frame, view).roundOut() };
      builder.pushLayer(
        shaded?.box ?? (this.#culls ? node.onScreen : outerBox(node, frame, view).pad(2)),
      );
      this.#paintBody(node, frame, cache, shaded ? colorTransform : null);
      if (masksByAlpha) this.#keepWithin(mask);
      if (shaded) builder.popLayerThrough(shaded.blender, shaded.box, view.zoom, wasOverOpaque);
      else builder.popLayer(blendMode, colorTransform);
      this.#isInGroup = wasInGroup;
      this.#isOverOpaque = wasOverOpaque;
    } else {
      this.#paintBody(node, frame, cache, colorTransform);
    }
    if (clips) builder.popClip();
  }

  /** The node's cached bitmap, brought up to date; null if it is painted as it is. */
  #cacheOf(
    node: Node,
    frame: Placement,
    colorTransform: FixedColorTransform | null,
    maskFor: PlaceMask | null,
  ): CachedBitmap | null {
    if (!usesCache(node)) return null;
    // A projected bitmap is soft, so a turned node has one only if the flattening shows.
    const isOptional = frame.plane.isProjected && node.effects.length === 0;
    if (isOptional && !colorTransform && !holdsBlending(node)) return null;
    let cache = caches.get(node);
    if (!cache) caches.set(node, (cache = new CachedBitmap(node, paintCached)));
    return cache.update(frame, this.#view, this.#builder.frame, maskFor) ? cache : null;
  }

  #paintBody(
    node: Node,
    frame: Placement,
    cache: CachedBitmap | null,
    colorTransform: FixedColorTransform | null,
  ): void {
    if (!cache) return this.#paintInside(node, frame, colorTransform);
    if (cache.width === 0) return;
    const { matrix, plane } = frame;
    const box = this.#box.copy(cache.box);
    const builder = this.#builder;
    const isPixelAligned = node.descendants3D > 0 || !plane.isProjected;
    if (isPixelAligned && node.descendants3D === 0)
      box.translate(Math.round(matrix.tx), Math.round(matrix.ty));
    if (isPixelAligned && !box.overlaps(builder.visible)) return;
    cache.prepare(builder);
    if (isPixelAligned) return builder.draws.addImage(box, cache, colorTransform);
    const size = 1 / cache.scale;
    matrix.set(size, 0, 0, size, matrix.tx + box.left * size, matrix.ty + box.top * size);
    paintDrawing(builder, cache.drawing(), frame, colorTransform, 'raster');
  }

  /** Paints a node's background, content and children. */
  #paintInside(node: Node, frame: Placement, colorTransform: FixedColorTransform | null): void {
    const builder = this.#builder;
    const { content, children, scrollRect, opaqueBackground } = node;
    if (opaqueBackground !== null) {
      this.#paintBackground(node, frame, 0xff000000 | opaqueBackground, colorTransform);
    }
    if (scrollRect) {
      builder.beginMask();
      paintDrawing(builder, windowOf(scrollRect), frame.scroll(scrollRect), null, 'mask');
      builder.endMask();
    }
    if (builder.visible.hasArea()) {
      if (content) paintContent(builder, node, content, frame, colorTransform);
      for (let i = 0; i < children.length; i++) this.paintChild(children[i], frame, colorTransform);
    }
    if (scrollRect) builder.popClip();
  }

  #paintBackground(
    node: Node,
    frame: Placement,
    argb: number,
    colorTransform: FixedColorTransform | null,
  ): void {
    const box = innerBox(node, frame, this.#view).roundOut();
    if (node.descendants3D > 0 || !frame.plane.isProjected) {
      return this.#builder.draws.addBox(box, argb, colorTransform);
    }
    const inPlane = new Placement();
    inPlane.plane = frame.plane;
    const drawing = fillBox(new Recorder(() => {}), box, argb);
    paintDrawing(this.#builder, drawing, inPlane, colorTransform, 'content');
  }

  /** Multiplies the innermost layer by the alpha of a mask. */
  #keepWithin({ node, frame }: PlacedMask): void {
    const builder = this.#builder;
    const { clip } = builder;
    // The layer has been clipped already; clipping its mask too would square the coverage.
    builder.clip = null;
    builder.pushLayer(builder.visible);
    const painter = new TreePainter(builder, this.#view, CLEAR_BUFFER);
    const cache = painter.#cacheOf(node, frame, node.colorTransform, null);
    painter.#paintBody(node, frame, cache, node.colorTransform);
    builder.clip = clip;
    builder.popLayer('alphaMask', null);
  }

  /** As in Flash, a mask's children count whether they are visible or not. */
  #addToMask(node: Node, frame: Placement): void {
    frame.scroll(node.scrollRect);
    if (node.content) paintDrawing(this.#builder, node.content.drawing(), frame, null, 'mask');
    for (const child of node.children) {
      if (!child.maskOf) this.#addToMask(child, place(child, frame, new Placement()));
    }
  }
}

function maskPlacer(node: Node, mask: Node, isDetached: boolean): PlaceMask {
  return (frame) => ({ node: mask, frame: placeMask(node, mask, frame, isDetached) });
}

/** Whether flattening a node would change nothing, since none of it lies over the rest. */
function isOneDraw({ content, children, opaqueBackground }: Node): boolean {
  if (!content || content.drawingAt || children.length > 0 || opaqueBackground !== null)
    return false;
  const { regions, regionCount } = content.drawing();
  return regionCount === 1 && regions[0].kind !== 'triangles';
}

function holdsBlending({ children }: Node): boolean {
  return children.some((child) => child.blendMode !== 'normal' || holdsBlending(child));
}

const paintCached: PaintInside = (builder, node, frame, mask, view) =>
  new TreePainter(builder, view, CLEAR_BUFFER).composite(node, frame, null, mask, null, 'normal');

const windows = new WeakMap<Box, Recorder>();

/** A scroll rectangle as a drawing. */
function windowOf(scrollRect: Box): Drawing {
  const recorder = windows.get(scrollRect) ?? new Recorder(() => {});
  windows.set(scrollRect, recorder);
  const drawing = recorder.drawing();
  return drawing.hull.equals(scrollRect) ? drawing : fillBox(recorder, scrollRect, 0);
}

function fillBox(recorder: Recorder, box: Box, argb: number): Drawing {
  recorder.clear();
  recorder.setFill(new SolidPaint(argb));
  if (box.hasArea()) recorder.rect(box.left, box.top, box.width, box.height);
  return recorder.drawing();
}
