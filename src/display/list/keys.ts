/** The key under which the top object of a program or a loaded file keeps its `LoaderInfo`. */
export const LOADER_INFO: unique symbol = Symbol();
/** The key under which a display object keeps its `Pose` or `Pose3D`. */
export const POSE: unique symbol = Symbol();
/** The key under which a class says whether its instances take a name such as `instance7`. */
export const IS_NUMBERED: unique symbol = Symbol();
/** The key of the method that tells an object, before its listeners, that it is on a stage. */
export const ENTERED_STAGE: unique symbol = Symbol();
/** The key of the method that gives the `scrollRect` with which an object was last drawn. */
export const DRAWN_SCROLL: unique symbol = Symbol();
