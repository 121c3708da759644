import { type Gpu, paintPicture, type Surface } from '../../gpu/index.js';
import { Affine, Box, type Tint } from '../../graphics/index.js';
import { type Node, observe } from '../tree/node.js';
import { TreePainter } from './tree-painter.js';
import { pollWatched } from './watch.js';

/** These stand in for the node's own matrix, tint and blend mode. */
export interface DrawOptions {
  matrix: Affine;
  tint: Tint | null;
  blendMode: string;
  /** The pixels that may change, or null for all. */
  clip: Box | null;
  /** A lower-case `StageQuality`. */
  quality: string;
  /** Whether every pixel of the target is opaque. */
  isOpaque: boolean;
}

/** Draws a node, visible or not, over what `target` holds. It may show the target's own image. */
export function drawNode(gpu: Gpu, node: Node, target: Surface, options: DrawOptions): void {
  const area = new Box().set(0, 0, target.width, target.height);
  if (options.clip) area.intersect(options.clip).roundOut();
  if (!area.hasArea()) return;
  pollWatched(node);
  observe();
  const viewing = { quality: options.quality, zoom: 1, pixelRatio: 1 };
  const matrix = new Affine().copy(options.matrix);
  const ground = { culls: false, isGroup: true, isOpaque: options.isOpaque };
  paintPicture(gpu, target, { ...viewing, area, background: null }, (painter) =>
    new TreePainter(painter, viewing, ground).paint(node, matrix, options.tint, options.blendMode),
  );
}
