/** Turns declarations into symbols, for users' files and for the API alike. */

import type * as ast from '../syntax/ast.js';
import {
  type ClassDetails,
  type ClassSymbol,
  hasMetadata,
  type Member,
  type Origin,
  type Signature,
  type Variable,
} from './symbols.js';
import { ANY, FUNCTION, type Type } from './types.js';

export type TypeResolver = (name: ast.TypeName | undefined) => Type;

export function newVariable(
  { name, start, type: typeName }: { name: string; start: number; type?: ast.TypeName },
  role: Variable['role'],
  type: Type,
  origin: Origin = 'user',
): Variable {
  return {
    kind: 'variable',
    name,
    role,
    type,
    typeName,
    origin,
    isConst: false,
    start,
    metadata: [],
    writes: [],
    occurrences: [],
  };
}

export function signatureOf(
  node: ast.FunctionNode,
  resolve: TypeResolver,
  origin: Origin = 'user',
): Signature {
  const plain = node.parameters.filter((parameter) => !parameter.rest);
  const rest = node.parameters.find((parameter) => parameter.rest);
  return {
    parameters: plain.map((parameter) => resolve(parameter.type)),
    required: plain.findLastIndex((parameter) => !parameter.initial) + 1,
    // In the API's declarations, a rest parameter gives the type of each argument.
    rest: rest && (origin === 'user' ? ANY : resolve(rest.type)),
    returns: resolve(node.returns),
  };
}

export function describeClass(owner: ClassSymbol, resolve: TypeResolver): ClassDetails {
  const { node, origin } = owner;
  const supertype = (name: ast.TypeName | undefined): ClassSymbol[] => {
    const type = resolve(name);
    return type.kind === 'class' ? [type] : [];
  };
  const details: ClassDetails = {
    base: supertype(node.base)[0],
    interfaces: node.interfaces.flatMap(supertype),
    members: new Map(),
  };

  const add = (
    kind: Member['kind'],
    { name, start }: { name: string; start: number },
    { modifiers, namespace, metadata }: ast.Attributes,
    type: Type,
  ): Member => {
    const isStatic = modifiers.includes('static');
    const namesakes = details.members.get(name) ?? [];
    const twin = namesakes.find(
      (each) => each.isStatic === isStatic && each.namespace === namespace,
    );
    const access = (['private', 'protected'] as const).find((word) => modifiers.includes(word));
    if (twin?.kind === 'accessor' && kind === 'accessor' && twin.declarations.length === 1) {
      // TypeScript wants one visibility for both halves, so the wider one wins.
      if (twin.access === 'private' || !access) twin.access = access ?? 'public';
      return twin;
    }
    if (twin) owner.unit?.source.error(start, `${name} is defined twice in ${owner.name}`);
    const member: Member = {
      kind,
      name,
      origin,
      owner,
      type,
      start,
      isStatic,
      namespace,
      metadata,
      access: access ?? 'public',
      isConst: false,
      writes: [],
      declarations: [],
    };
    if (!twin) details.members.set(name, [...namesakes, member]);
    return member;
  };

  for (const statement of node.body.statements) {
    if (statement.kind === 'variables') {
      for (const declarator of statement.list) {
        const field = add('field', declarator, statement, resolve(declarator.type));
        field.typeName = declarator.type;
        field.isConst = statement.isConst;
        field.initial = declarator.initial;
      }
    } else if (statement.kind === 'functionDeclaration') {
      const { accessor, definition, name, modifiers } = statement;
      const signature = signatureOf(definition, resolve, origin);
      signature.returnsArgument = hasMetadata(statement, 'ReturnsArgument');
      if (name === node.name && !accessor && !modifiers.includes('static')) {
        if (details.signature)
          owner.unit?.source.error(statement.start, `${name} has two constructors`);
        details.constructorNode = statement;
        details.signature = signature;
      } else if (accessor) {
        const type = accessor === 'get' ? signature.returns : signature.parameters[0];
        add('accessor', statement, statement, type ?? ANY).declarations.push(statement);
      } else {
        const method = add('method', statement, statement, FUNCTION);
        method.signature = signature;
        method.declarations.push(statement);
      }
    }
  }
  return details;
}

/** What `new` takes. A class of the API inherits its constructor; a user's class does not. */
export function constructorSignature(symbol: ClassSymbol): Signature {
  const candidates = symbol.origin === 'user' ? [symbol] : symbol.lineage;
  const signature = candidates.find((each) => each.details.signature)?.details.signature;
  return signature ?? { parameters: [], required: 0, returns: ANY };
}
