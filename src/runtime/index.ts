/** What ported code calls where TypeScript has nothing that does the same as ActionScript. */

export { objectString, stringOf } from '../lang/index.js';
export { bind, bindProperty } from './binding.js';
export * from './builtins/index.js';
export { afterSuper, beforeSuper, lazyStatics } from './construction.js';
export { embeddedBitmap, embeddedBytes, libraryBitmap } from './embeds.js';
export { DefinitionError, SecurityError, unported, VerifyError } from './errors.js';
export { declareDynamic, entries, hasProperty, keysOf, namesOf, valuesOf } from './properties.js';
export {
  getDefinitionByName,
  getQualifiedClassName,
  getQualifiedSuperclassName,
  nameClass,
} from './reflection.js';
export { asString } from './text.js';
export { cast, Class, implement, int, is, tryCast, uint } from './type-tests.js';
export { Wonderfl } from './wonderfl.js';
