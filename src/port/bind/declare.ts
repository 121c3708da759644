/** Turns declarations into symbols, for users' files and for the API alike. */

import type * as ast from '../syntax/ast.js';
import {
  type ClassDetails,
  type ClassSymbol,
  hasMetadata,
  type Member,
  type NamespaceSymbol,
  type Origin,
  type Signature,
  type Variable,
} from './symbols.js';
import { ANY, FUNCTION, type Type } from './types.js';

export type TypeResolver = (name: ast.TypeName | undefined) => Type;

/** From the narrowest to the widest. */
const ACCESS = ['private', 'protected', 'internal', 'public'] as const;

export function newVariable(
  { name, start }: { name: string; start: number },
  role: Variable['role'],
  type: Type,
  origin: Origin = 'user',
): Variable {
  return {
    kind: 'variable',
    name,
    role,
    type,
    declarations: [],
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
    isUnchecked:
      origin === 'user' &&
      [node.returns, ...node.parameters.map((each) => each.initial ?? each.type)].every(
        (part) => !part || ('name' in part && part.name === '*'),
      ),
  };
}

export function describeClass(
  owner: ClassSymbol,
  resolve: TypeResolver,
  resolveNamespace: (name: string, at: number) => NamespaceSymbol | undefined,
): ClassDetails {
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
    { modifiers, namespace: prefix, metadata }: ast.Attributes,
    type: Type,
  ): Member => {
    // The methods of the built-in classes are in `AS3`, which is always open.
    const namespace = prefix && prefix !== 'AS3' ? resolveNamespace(prefix, start) : undefined;
    const isStatic = modifiers.includes('static');
    const namesakes = details.members.get(name) ?? [];
    const twin = namesakes.find(
      (each) => each.isStatic === isStatic && each.namespace?.uri === namespace?.uri,
    );
    const isOpen = origin !== 'user' || node.isInterface || prefix !== undefined;
    const access =
      ACCESS.find((word) => modifiers.includes(word)) ?? (isOpen ? 'public' : 'internal');
    if (twin?.kind === 'accessor' && kind === 'accessor' && twin.declarations.length === 1) {
      // TypeScript wants one visibility for both halves, so the wider one wins.
      if (ACCESS.indexOf(access) > ACCESS.indexOf(twin.access)) twin.access = access;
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
      access,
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
        field.isConst = statement.isConst;
        field.initial = declarator.initial;
      }
    } else if (statement.kind === 'functionDeclaration') {
      const { accessor, definition, name, modifiers } = statement;
      const signature = signatureOf(definition, resolve, origin);
      signature.returnsArgument = hasMetadata(statement, 'ReturnsArgument');
      // Methods are always checked, but the functions of a frame script only look like methods.
      signature.isUnchecked &&= owner.unit!.isFrameScript && owner.packageName !== undefined;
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
