/** ActionScript's `*` and `Object`: a value whose members may be used without a cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** ActionScript's `Function`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type AnyFunction = Function;
