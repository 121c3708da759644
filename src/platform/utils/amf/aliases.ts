import { nonNull, numberedError, type Untyped } from '../../../lang/index.js';
import type { IDataInput, IDataOutput } from '../data-streams.js';

/**
 * A class that writes and reads its own state in AMF. It needs an alias.
 * @flash flash.utils
 */
export interface IExternalizable {
  readExternal(input: IDataInput): void;
  writeExternal(output: IDataOutput): void;
}

export const classesByAlias: Map<string, Untyped> = new Map();
export const aliases: Map<unknown, string> = new Map();

/**
 * Makes `writeObject` record an instance's class under a name, and `readObject` restore it.
 * @flash flash.net
 */
export function registerClassAlias(aliasName: string, classObject: Untyped): void {
  classesByAlias.set(nonNull(aliasName, 'aliasName'), nonNull(classObject, 'classObject'));
  aliases.set(classObject, aliasName);
}

/**
 * The class that has this alias. Throws a `ReferenceError` if none has.
 * @flash flash.net
 */
export function getClassByAlias(aliasName: string): Untyped {
  const found = classesByAlias.get(nonNull(aliasName, 'aliasName'));
  if (found) return found;
  throw numberedError(ReferenceError, 1014, `Class ${aliasName} could not be found.`);
}
