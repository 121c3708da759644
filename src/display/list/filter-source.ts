import type { Effect } from '../../gpu/index.js';

/** The key under which a filter offers a snapshot of itself to the renderer. */
export const EFFECT: unique symbol = Symbol();

/** What the display list needs of a `BitmapFilter`, so that it need not import one. */
export interface FilterSource {
  clone(): FilterSource;
  /** @internal */
  [EFFECT](): Effect;
}
