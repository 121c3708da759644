import type { Describe } from '../../gpu/index.js';
import { type Affine, type FixedColorTransform, Homography } from '../../graphics/index.js';
import { ownFrame } from '../tree/node-space.js';
import { type Node, observe } from '../tree/node.js';
import { TreePainter } from './tree-painter.js';
import { pollWatched } from './watch.js';

/** These stand in for the node's own matrix, colour transform and blend mode. */
export interface DrawOptions {
  matrix: Affine;
  colorTransform: FixedColorTransform | null;
  blendMode: string;
  /** A lower-case `StageQuality`. */
  quality: string;
  /** Whether every pixel of the target is opaque. */
  isOpaque: boolean;
}

/** Describes a node, visible or not, over what a bitmap holds. It may show that bitmap. */
export function describeNode(node: Node, options: DrawOptions): Describe {
  const { colorTransform, blendMode, quality, isOpaque } = options;
  pollWatched(node);
  observe();
  const view = { quality, zoom: 1, pixelRatio: 1 };
  const frame = ownFrame(node).retarget(new Homography().setAffine(options.matrix));
  const destination = { culls: false, isGroup: true, isOpaque };
  return (builder) =>
    new TreePainter(builder, view, destination).paint(node, frame, colorTransform, blendMode, true);
}
