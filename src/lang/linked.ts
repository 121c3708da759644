/** What lower layers may ask about parts of Twips that a page bundles only if it uses them. */
import type { Untyped } from './types.js';

/** Each part enters itself here as it loads, so that AMF can carry its values. */
export const linked: {
  XML?: new (markup: string) => object;
  XMLDocument?: new (markup: string) => object;
  /** Makes a `Vector` of an array. The type is a class, null, or the name of a type of number. */
  adoptVector?: (items: unknown[], type: Untyped, isFixed: boolean) => void;
  /** Finds the library's definitions as well as the program's. */
  findDefinition?: (name: string) => object | undefined;
} = {};

/** The `Traits` that ported classes have declared; see runtime/traits.ts. */
export const declaredTraits: WeakMap<object, Untyped> = new WeakMap();

/** The classes that can be found at run time, by names such as `shapes.Star`. */
export const definitions = new Map<string, object>();
