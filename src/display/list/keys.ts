/** The key under which the top object of a program or a loaded file keeps its `LoaderInfo`. */
export const LOADER_INFO: unique symbol = Symbol();
/** The key under which a display object keeps its `Placement`. */
export const PLACEMENT: unique symbol = Symbol();
/** The key under which a display object keeps its `Depth`, once it has one. */
export const DEPTH: unique symbol = Symbol();
