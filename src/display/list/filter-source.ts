import type { Blender, Effect } from '../../gpu/index.js';

/** The key under which a filter offers a snapshot of itself to the renderer. */
export const EFFECT: unique symbol = Symbol();

/** What the display list needs of a `BitmapFilter`, so that it need not import one. */
export interface FilterSource {
  clone(): FilterSource;
  /** @internal */
  [EFFECT](): Effect;
}

/** The key under which a `Shader` offers a snapshot of itself as a blend mode. */
export const BLENDER: unique symbol = Symbol();

/** What the display list needs of a `Shader`, so that it need not import one. */
export interface BlenderSource {
  /** @internal */
  [BLENDER](): Blender;
}
