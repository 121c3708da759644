/** ActionScript's 32-bit signed integer. */
export type int = number;

/** ActionScript's 32-bit unsigned integer. */
export type uint = number;

/** ActionScript's `Vector.<T>`, where Twips returns, stores or fills one. */
export type Vector<T> = T[];

/** ActionScript's `Vector.<T>`, where Twips only reads it: any array or typed array will do. */
export type VectorLike<T> = ArrayLike<T>;

/** ActionScript's `*` and `Object`: a value whose members may be used without a cast. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** ActionScript's `Function`. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type AnyFunction = Function;
