import type { Box } from '../../graphics/index.js';
import type { Surface } from '../surface.js';
import type { DrawList } from './draw-list.js';
import type { Quality } from './quality.js';

/** Draws for one area of a target. Its tiles do not depend on where it lies there. */
export interface Picture {
  readonly list: DrawList;
  /** The pixels to paint, in the space of the draws. Its edges are whole. */
  readonly area: Box;
  /** From those pixels to the target's texels. */
  readonly offsetX: number;
  readonly offsetY: number;
}

/** Pictures that are painted together, in one go through the stages. */
export interface Batch {
  readonly pictures: readonly Picture[];
  readonly target: Surface;
  /** The straight ARGB colour behind the draws; or null, for one picture, what the target holds. */
  readonly background: number | null;
  /** Whether the target's other pixels may be lost. */
  readonly replacesTarget: boolean;
  readonly quality: Quality;
}
