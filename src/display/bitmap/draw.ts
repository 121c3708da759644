import type { ColorTransform, Matrix, Rectangle } from '../../geom/index.js';
import { createRenderContext, type Gpu } from '../../gpu/index.js';
import { boxOf, intersection, isEmpty } from '../../gpu/pixels/area.js';
import { mapPixels } from '../../gpu/pixels/kernel-chain.js';
import { overBlackJob } from '../../gpu/pixels/jobs.js';
import { Affine, imageDrawing } from '../../graphics/index.js';
import { oneOf } from '../../lang/index.js';
import { BlendMode } from '../list/blend-mode.js';
import { toFixedColorTransform } from '../list/color-transforms.js';
import { describeNode, isCached } from '../render/index.js';
import { Node } from '../tree/node.js';
import { copyPixels } from './copy.js';
import { PixelStore } from './pixel-store.js';
import { areaOf, overlap, wholePixels } from './region.js';
import { deviceFor } from './sides.js';

const BLEND_MODES = /* @__PURE__ */ Object.values(BlendMode);

export interface DrawSettings {
  readonly matrix: Matrix | null;
  readonly colorTransform: ColorTransform | null;
  readonly blendMode: string | null;
  readonly clipRect: Rectangle | null;
  readonly smoothing: boolean;
}

/** Draws a display object's node, or another bitmap, over a bitmap. */
export function draw(
  target: PixelStore,
  source: Node | PixelStore,
  settings: DrawSettings,
  quality: string,
): void {
  const { clipRect } = settings;
  const blendMode = oneOf(settings.blendMode ?? 'normal', BLEND_MODES, 'blendMode');
  const matrix = settings.matrix ? new Affine().copy(settings.matrix) : new Affine();
  const colorTransform = settings.colorTransform && toFixedColorTransform(settings.colorTransform);
  const area = clipRect ? intersection(areaOf(clipRect, 'clipRect'), target) : target;
  if (isEmpty(area)) return;

  const isBitmap = source instanceof PixelStore;
  // Flash takes a bitmap's alpha only from a `Bitmap` that shows it.
  if (isBitmap && blendMode === 'alpha') return;
  if (isBitmap && !colorTransform && blendMode === 'normal' && movesByWholePixels(matrix)) {
    const transfer = overlap(area, target, source, -matrix.tx | 0, -matrix.ty | 0);
    return copyPixels(target, source, transfer, true);
  }

  const gpu = deviceFor('BitmapData.draw', target, isBitmap ? source : undefined);
  if (!gpu) return;
  const node = isBitmap ? nodeShowing(source, settings.smoothing) : source;
  const options = { matrix, colorTransform, blendMode, quality, isOpaque: target.opaque };
  const describe = describeNode(node, options);
  settleImages(gpu, node);
  target.draw(gpu, clipRect && boxOf(area), quality, describe);
  if (target.opaque && (blendMode === 'erase' || blendMode === 'alpha' || cutsHoles(node))) {
    target.put(gpu, mapPixels(gpu, area, overBlackJob(target.placed(gpu))));
  }
}

/** Paints what waits on the bitmaps that a node shows, so that loading its paints has nothing to paint. */
function settleImages(gpu: Gpu, node: Node): void {
  if (!node.watches) return;
  // Which bitmaps a shader, a filter or a mask by alpha reads is not known here.
  let readsAny =
    node.blendMode === 'shader' ||
    node.effects.some(({ version }) => version !== undefined) ||
    (node.mask !== null && isCached(node));
  for (const paint of node.content?.drawing().livePaints ?? []) {
    if (paint instanceof PixelStore) paint.settleDraws();
    else readsAny ||= 'render' in paint;
  }
  if (readsAny) gpu.part(createRenderContext).settle();
  for (const child of node.children) if (child.visible) settleImages(gpu, child);
}

function movesByWholePixels({ a, b, c, d, tx, ty }: Affine): boolean {
  const isWhole = tx === wholePixels(tx) && ty === wholePixels(ty);
  return isWhole && a === 1 && b === 0 && c === 0 && d === 1;
}

function nodeShowing(image: PixelStore, smooth: boolean): Node {
  const node = new Node(null);
  const drawing = imageDrawing(image, smooth);
  node.content = { drawing: () => drawing };
  return node;
}

/** Whether something below a node can take alpha away from what it is drawn on. */
function cutsHoles(node: Node): boolean {
  return node.children.some(
    (child) => child.blendMode === 'erase' || child.blendMode === 'alpha' || cutsHoles(child),
  );
}
