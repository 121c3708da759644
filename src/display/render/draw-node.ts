import { type Gpu, paintPicture, type Surface } from '../../gpu/index.js';
import { type Affine, Box, type FixedColorTransform, Homography } from '../../graphics/index.js';
import { ownFrame } from '../tree/node-space.js';
import { type Node, observe } from '../tree/node.js';
import { TreePainter } from './tree-painter.js';
import { pollWatched } from './watch.js';

/** These stand in for the node's own matrix, colour transform and blend mode. */
export interface DrawOptions {
  matrix: Affine;
  colorTransform: FixedColorTransform | null;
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
  const view = { quality: options.quality, zoom: 1, pixelRatio: 1 };
  const frame = ownFrame(node).retarget(new Homography().setAffine(options.matrix));
  const destination = { culls: false, isGroup: true, isOpaque: options.isOpaque };
  paintPicture(gpu, target, { ...view, area, background: null }, (builder) =>
    new TreePainter(builder, view, destination).paint(
      node,
      frame,
      options.colorTransform,
      options.blendMode,
      true,
    ),
  );
}
