/** Finding a definition by a name that is worked out at run time, which bundles all of Twips. */
import * as twips from '../index.js';
import { Date } from '../lang/date.js';
import {
  definitions,
  linked,
  nonNull,
  numberedError,
  stringOf,
  type Untyped,
} from '../lang/index.js';
import { RegExp } from './builtins/regexp.js';
import { vectorType } from './builtins/vector.js';
import { libraryDefinitions, readDeclaration } from './declarations.js';
import { describeType } from './describe-type.js';
import * as errors from './errors.js';
import { getQualifiedClassName, getQualifiedSuperclassName } from './reflection.js';
import { Class, int, interfaceType, uint } from './type-tests.js';

const SHARED_GLOBALS =
  /^(?:Object|Array|String|Number|Boolean|Function|Math|JSON|(?:Eval|Range|Reference|Syntax|Type|URI)?Error|NaN|Infinity|is(?:NaN|Finite)|parse(?:Int|Float))$/;
/** Their parameter is a `String`, which turns undefined into null. */
const TEXT_FUNCTIONS = /^(?:(?:un)?escape|(?:en|de)codeURI(?:Component)?)$/;

function findDefinition(qualifiedName: string): Untyped {
  const itemName = /^(?:__AS3__\.vec(?:::|\.))?Vector\.<(.*)>$/.exec(qualifiedName)?.[1];
  if (itemName !== undefined) {
    const itemType = itemName === '*' ? null : findDefinition(itemName);
    return itemType === undefined ? undefined : vectorType(itemType);
  }
  const wanted = qualifiedName.replace('::', '.').replace(/^\./, '');
  if (definitions.has(wanted)) return definitions.get(wanted);
  if (wanted === '__AS3__.vec.Vector') return vectorType(null);
  if (TEXT_FUNCTIONS.test(wanted)) {
    const convert = (globalThis as Untyped)[wanted];
    return (...args: unknown[]) => convert(...args.map((each) => stringOf(each ?? null)));
  }
  if (SHARED_GLOBALS.test(wanted)) return (globalThis as Untyped)[wanted];
  const builtins: Untyped = { Date, RegExp, int, uint, Class };
  if (Object.hasOwn(builtins, wanted)) return builtins[wanted];

  const [, packageName = '', name] = /^(?:(.*)\.)?(.*)$/s.exec(wanted)!;
  if (libraryDefinitions().get(name)?.packageName !== packageName) return undefined;
  const reflection = {
    describeType,
    getDefinitionByName,
    getQualifiedClassName,
    getQualifiedSuperclassName,
  };
  const library: Untyped = { ...twips, ...errors, ...reflection };
  if (name in library) return library[name];
  const implementing = [...libraryDefinitions()].filter(([, { lines }]) =>
    readDeclaration(lines[0]).interfaces.includes(name),
  );
  return interfaceType([name, ...implementing.map(([each]) => library[each] ?? each)]);
}

/** Lets `ApplicationDomain` find the classes of Twips and of the language too. */
export function declareLibrary(): void {
  linked.findDefinition = findDefinition;
}

/**
 * The class, or the function of Twips, that has this name. Throws a `ReferenceError` if none has.
 * @flash flash.utils
 */
export function getDefinitionByName(name: string): Untyped {
  const found = findDefinition(nonNull(name, 'name'));
  if (found !== undefined) return found;
  const text = `Variable ${name.replace(/>+$/, '').replace(/.*[.:<]/, '')} is not defined.`;
  throw numberedError(ReferenceError, 1065, text);
}
