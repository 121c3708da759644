import { BUILTINS } from '../api/builtins.js';
import { TWIPS_API } from '../api/twips-api.js';
import type * as ast from '../syntax/ast.js';
import { parse } from '../syntax/parser.js';
import { describeClass, newVariable, signatureOf, type TypeResolver } from './declare.js';
import { ClassSymbol, type Definition, hasMetadata, type Origin } from './symbols.js';
import { ANY, ELEMENT, FUNCTION, instanceType, SELF, type Type, VOID } from './types.js';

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
  return libraryClass(type.kind === 'vector' ? 'Vector' : type.name);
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
    const details = describeClass(symbol, resolve);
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
