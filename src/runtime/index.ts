/** What ported code calls where TypeScript has nothing that does the same as ActionScript. */

export { objectString, stringOf } from '../lang/index.js';
export { Base64Decoder, Base64Encoder } from './base64.js';
export { bind, parameterCount } from './binding.js';
export * from './builtins/index.js';
export {
  afterSuper,
  beforeSuper,
  type ConstructorArguments,
  DEFERRED,
  runConstructor,
} from './construction.js';
export { declareLibrary, getDefinitionByName } from './definitions.js';
export { describeType } from './describe-type.js';
export { childOr, descendantsOf, having, keyFor, namespaceOf, qualify } from './e4x.js';
export {
  attributeName,
  defaultNamespace as defaultXMLNamespace,
  openName,
  setDefaultXMLNamespace,
} from '../platform/xml/names.js';
export { filterXML, toXML, toXMLList } from '../platform/xml/xml.js';
export {
  embeddedBitmap,
  embeddedBytes,
  embeddedFont,
  embeddedShader,
  embeddedSound,
  embeddedXml,
  libraryBitmap,
} from './embeds.js';
export { keysOf, namesOf, valuesOf } from './enumeration.js';
export {
  DefinitionError,
  existing,
  InvalidSWFError,
  raise,
  ScriptTimeoutError,
  SecurityError,
  StackOverflowError,
  UninitializedError,
  unported,
  unportedClass,
  VerifyError,
} from './errors.js';
export { BitmapAsset, ByteArrayAsset, SoundAsset } from './flex-assets.js';
export { call, checkArgumentCount, construct, defining, globalObject } from './functions.js';
export { callProperty, deleteProperty, getProperty, isIn, setProperty } from './properties.js';
export {
  declarePackages,
  getQualifiedClassName,
  getQualifiedSuperclassName,
} from './reflection.js';
export {
  bindProperty,
  declareDynamic,
  entries,
  hasProperty,
  nameClass,
} from './released-helpers.js';
export { initialise, lazyStatics } from './statics.js';
export { add, asString, equals, primitiveOf, typeOf } from './operators.js';
export { declareTraits } from './traits.js';
export {
  cast,
  Class,
  implement,
  int,
  instanceOf,
  interfaceType,
  is,
  tryCast,
  uint,
} from './type-tests.js';
export {
  intAt,
  itemAt,
  numberAt,
  outOfRange,
  setIntAt,
  setItemAt,
  setNumberAt,
  setUintAt,
  uintAt,
} from './vector-items.js';
export { Wonderfl } from './wonderfl.js';
