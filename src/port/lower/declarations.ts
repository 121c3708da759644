/** A class's public members as `describeType` reads them; see runtime/declarations.ts. */
import type { ClassSymbol, Member } from '../bind/symbols.js';
import type { Type } from '../bind/types.js';
import type * as ast from '../syntax/ast.js';
import type { Lowering } from './context.js';
import { qualifiedName } from './type-values.js';

/** The tags that Adobe's compiler acts on, and leaves out of a movie. */
const COMPILER_TAGS = /^(?:SWF|Embed|Frame|Inline)$/;

export function declarationsOf(cx: Lowering, symbol: ClassSymbol): string[] {
  const { node, name, supertypes, details } = symbol;
  const interfaces = [...supertypes].filter((each) => each.isInterface).map(typeName);
  const head = [
    tags(node.metadata),
    node.modifiers.includes('final') ? 'final ' : '',
    `class ${name}`,
    interfaces.length > 0 ? ` implements ${interfaces.join(', ')}` : '',
  ];
  const { constructorNode } = details;
  const shown = symbol.members.filter(({ access }) => access === 'public');
  return [
    head.join(''),
    ...(constructorNode ? [functionLine(cx, constructorNode)] : []),
    ...shown.flatMap((member) => memberLines(cx, member)),
  ];
}

function memberLines(cx: Lowering, member: Member): string[] {
  const { name, type, isConst, isStatic, namespace, declarations, metadata } = member;
  const start = `${namespace ? `${JSON.stringify(namespace.uri)} ` : ''}${isStatic ? 'static ' : ''}`;
  if (member.kind === 'field')
    return [`${tags(metadata)}${start}${isConst ? 'const' : 'var'} ${name}:${typeName(type)}`];
  return declarations.map((each) => tags(each.metadata) + start + functionLine(cx, each));
}

function functionLine(cx: Lowering, node: ast.FunctionDeclaration): string {
  const { name, accessor, definition } = node;
  const nameOf = (type?: ast.TypeName): string => typeName(cx.loader.resolveType(cx.unit, type));
  const parameters = definition.parameters
    .filter(({ rest }) => !rest)
    .map((each) => `${each.name}:${nameOf(each.type)}${each.initial ? ' =' : ''}`);
  const head = accessor ? `${accessor} ${name}` : name;
  return `function ${head}(${parameters.join(', ')}):${nameOf(definition.returns)}`;
}

function tags(metadata: ast.Metadata[]): string {
  const written = metadata
    .filter(({ name }) => !COMPILER_TAGS.test(name))
    .map(({ name, values }) => {
      const args = [...values].map(([key, value]) => `${key && `${key}=`}${JSON.stringify(value)}`);
      return args.length > 0 ? `[${name}(${args.join(', ')})] ` : `[${name}] `;
    });
  return written.join('');
}

function typeName(type: Type): string {
  if (type.kind === 'vector') return `__AS3__.vec::Vector.<${typeName(type.element)}>`;
  return type.kind === 'class' ? qualifiedName(type).replace(/\s/g, '_') : type.name;
}
