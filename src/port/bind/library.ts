import { BUILTINS } from '../api/builtins.js';
import { TWIPS_API } from '../../runtime/twips-api.js';
import type * as ast from '../syntax/ast.js';
import { parse } from '../syntax/parser.js';
import { describeClass, newVariable, signatureOf, type TypeResolver } from './declare.js';
import {
  ClassSymbol,
  type Definition,
  hasMetadata,
  type Member,
  type NamespaceSymbol,
  type Origin,
} from './symbols.js';
import { ANY, ELEMENT, FUNCTION, instanceType, SELF, type Type, VOID } from './types.js';

function builtinNamespace(name: string, uri: string): [string, NamespaceSymbol] {
  return [name, { kind: 'namespace', name, uri, origin: 'builtin' }];
}

export const BUILTIN_NAMESPACES: ReadonlyMap<string, NamespaceSymbol> = new Map([
  builtinNamespace('AS3', 'http://adobe.com/AS3/2006/builtin'),
  builtinNamespace('flash_proxy', 'http://www.adobe.com/2006/actionscript/flash/proxy'),
]);

let definitions: Map<string, Definition> | undefined;

/** Everything that the language and Twips define, by name. Nothing in it is ever changed. */
export function library(): Map<string, Definition> {
  return (definitions ??= load());
}

export function libraryClass(name: string): ClassSymbol {
  return library().get(name) as ClassSymbol;
}

/** The class that declares the members of a type. */
export function classOf(type: Type): ClassSymbol | undefined {
  if (type.kind === 'class') return type;
  return libraryClass(type.kind === 'vector' ? 'Vector' : type === ANY ? 'Object' : type.name);
}

let byName: Map<string, Member[]> | undefined;

/** The instance members of the library's classes that have this name. */
export function libraryMembers(name: string): readonly Member[] {
  byName ??= membersByName([...library().values()].filter((each) => each.kind === 'class'));
  return byName.get(name) ?? [];
}

export function membersByName(classes: ClassSymbol[]): Map<string, Member[]> {
  const found = new Map<string, Member[]>();
  for (const member of classes.flatMap((symbol) => symbol.members)) {
    if (member.isStatic) continue;
    if (!found.get(member.name)?.push(member)) found.set(member.name, [member]);
  }
  return found;
}

function load(): Map<string, Definition> {
  const found = new Map<string, Definition>();
  const resolve: TypeResolver = (node) => {
    if (!node) return ANY;
    if (node.element) return { kind: 'vector', element: resolve(node.element) };
    const symbol = found.get(node.name);
    if (symbol?.kind === 'class') return instanceType(symbol);
    return [VOID, ELEMENT, SELF].find((type) => type.name === node.name) ?? ANY;
  };
  const describe = (symbol: ClassSymbol): ClassSymbol['details'] => {
    const details = describeClass(symbol, resolve, (name) => BUILTIN_NAMESPACES.get(name));
    details.base ??= found.get(symbol.node.base?.name ?? '') as ClassSymbol | undefined;
    return details;
  };

  const others: [ast.Statement, string, Origin][] = [];
  for (const text of [BUILTINS, TWIPS_API]) {
    for (const block of parse(text).body.statements as ast.Package[]) {
      for (const node of block.body.statements as (ast.Statement & ast.Attributes)[]) {
        const origin =
          text === BUILTINS ? 'builtin' : hasMetadata(node, 'Runtime') ? 'runtime' : 'twips';
        if (node.kind !== 'class') others.push([node, block.name, origin]);
        else
          found.set(
            node.name,
            new ClassSymbol(node.name, origin, block.name, node, undefined, describe),
          );
      }
    }
  }
  for (const [node, packageName, origin] of others) {
    if (node.kind === 'functionDeclaration') {
      const signature = signatureOf(node.definition, resolve, origin);
      const variable = newVariable(node, 'function', FUNCTION, origin);
      found.set(node.name, { ...variable, packageName, signature, metadata: node.metadata });
    } else if (node.kind === 'variables') {
      for (const each of node.list) {
        const variable = newVariable(each, 'variable', resolve(each.type), origin);
        found.set(each.name, { ...variable, packageName, isConst: true });
      }
    }
  }
  return found;
}
