/**
 * Inside `with`, Adobe's compiler accepts any name. One that no object has is a property of the
 * global object, which assigning to it makes.
 */

import { MAX_DIAGNOSTICS } from '../source.js';
import type * as ast from '../syntax/ast.js';
import { classOf, libraryMembers } from './library.js';
import { memberNames } from './member-lookup.js';
import type { Role } from './name-binder.js';
import type { SemanticModel, WithObject } from './semantic-model.js';
import { suggestion } from './spelling.js';
import type { Unit } from './symbols.js';
import { isA } from './types.js';

export interface UndeclaredName {
  node: ast.Identifier;
  role: Role;
  /** Innermost first. */
  objects: WithObject[];
  /** Those whose types may have a property of this name. */
  open: WithObject[];
}

/** A word after a dot or before a colon. */
const PROPERTY_NAME = /\.\s*([\w$]+)|(?<![\w$])([\w$]+)["']?\s*:/g;

/** Runs when a whole file is bound, since a name may be read above the line that makes it. */
export function bindUndeclared(
  model: SemanticModel,
  { source }: Unit,
  names: UndeclaredName[],
): void {
  if (names.length === 0) return;
  const properties = new Set([...source.text.matchAll(PROPERTY_NAME)].map(([, a, b]) => a ?? b));
  // Only a name that is read back can show that it was a global.
  const read = new Set(names.filter(({ role }) => role !== 'write').map(({ node }) => node.name));
  const isMade = ({ node: { name }, open }: UndeclaredName): boolean =>
    open.length === 0 ||
    read.has(name) ||
    (!properties.has(name) && libraryMembers(name).length === 0);
  const globals = new Set(
    names.filter((each) => each.role === 'write' && isMade(each)).map(({ node }) => node.name),
  );
  const reported = new Set<string>();
  for (const { node, objects, open } of names) {
    const { name } = node;
    if (open.length > 0 && !globals.has(name)) {
      model.withBindings.set(node, { possible: open.slice(0, -1), certain: open.at(-1) });
      continue;
    }
    // An object may be of a subclass that has the name.
    const possible = objects.filter(({ type }) => !isA(type, 'Graphics'));
    if (possible.length > 0) model.withBindings.set(node, { possible });
    model.intrinsics.set(node, 'global');
    if (globals.has(name) || reported.has(name)) continue;
    reported.add(name);
    const symbol = classOf(objects[0].type)!;
    const hint = reported.size < MAX_DIAGNOSTICS ? suggestion(name, memberNames(symbol)) : '';
    source.warn(
      node.start,
      `${symbol.name} has no member ${name}, so it is looked up at run time${hint}`,
    );
  }
}
