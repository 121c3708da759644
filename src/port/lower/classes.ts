import type { ClassSymbol, Member } from '../bind/symbols.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { builtinBase } from './builtins.js';
import { constructorOf } from './constructors.js';
import { commented, type Lowering } from './context.js';
import { embeddedClass } from './embeds.js';
import { field, type FieldForm, method } from './members.js';
import { lazyFields, staticCode } from './statics.js';
import { registrations } from './traits.js';

/** `prefix` is any `export`. */
export function classDeclaration(cx: Lowering, symbol: ClassSymbol, prefix: string): ts.Statement {
  const { node, details, isInterface } = symbol;
  const name = cx.imports.nameOf(symbol);
  const interfaces = details.interfaces.map((each) => cx.typeText(each)).join(', ');
  const base = baseName(cx, symbol);
  let head = `${prefix}${isInterface ? 'interface' : 'class'} ${name}`;
  if (base) head += ` extends ${base}`;
  if (interfaces) head += ` ${isInterface ? 'extends' : 'implements'} ${interfaces}`;

  cx.inside = symbol;
  const members = cx.inFrame(cx.model.activations.get(node)!, {}, () => classBody(cx, symbol));
  cx.inside = undefined;
  return { kind: 'class', head, members, closing: node.body.closing, at: node.start };
}

function baseName(cx: Lowering, { node, base, details, name }: ClassSymbol): string | undefined {
  const embedded = embeddedClass(cx, node.metadata, { name, type: base });
  if (embedded) return embedded.text;
  if (base) return base.origin === 'builtin' ? builtinBase(cx, base.name) : cx.imports.nameOf(base);
  if (!details.missingBase) return undefined;
  const missing = cx.imports.fresh(node.base!.name.replace(/.*\./, ''));
  const initial = cx.helper('unportedClass', cx.located(node.base!.start, details.missingBase));
  cx.preamble.push(ts.declaration('const', { name: missing, initial }));
  return missing;
}

function classBody(cx: Lowering, symbol: ClassSymbol): ts.ClassMember[] {
  const { node, details, isInterface } = symbol;
  const { constructions } = cx.analysis;
  const construction = constructions.of(symbol);
  const assigned = new Set(construction.fieldsAfter);
  const lazy = lazyFields(cx, symbol);
  const formOf = (member: Member): FieldForm => {
    if (member.isStatic ? lazy.has(member) : constructions.early.has(symbol)) return 'declared';
    return assigned.has(member) ? 'assigned' : 'inline';
  };
  const lowerMember = (
    declaration: ast.Span,
    lower: (member: Member) => ts.ClassMember[],
  ): ts.ClassMember[] => {
    const member = cx.model.symbols.get(declaration) as Member | undefined;
    cx.isStatic = member?.isStatic ?? false;
    return member ? lower(member) : [];
  };

  const members: ts.ClassMember[] = [];
  const addSpaced = (lines: ts.ClassMember[]): void => {
    if (lines.length > 0) members.push(ts.blankLine(), ...lines, ts.blankLine());
  };
  if (symbol.isDynamic && !cx.unit.isFrameScript)
    addSpaced([{ kind: 'field', head: '[name: string]', type: 'any' }]);
  const traits = isInterface ? [] : registrations(cx, symbol);
  for (const statement of node.body.statements) {
    if (statement === details.constructorNode) {
      cx.isStatic = false;
      addSpaced(commented(isInterface ? [] : constructorOf(cx, symbol, construction), statement));
    } else if (statement.kind === 'functionDeclaration') {
      const lines = commented(
        lowerMember(statement, (member) => method(cx, member, statement)),
        statement,
      );
      if (isInterface) members.push(...lines);
      else addSpaced(lines);
    } else if (statement.kind === 'variables') {
      const fields = statement.list.flatMap((each) =>
        commented(
          lowerMember(each, (member) => [field(cx, member, formOf(member))]),
          each,
        ),
      );
      for (const each of commented(fields, statement)) members.push(each);
    } else if (statement.kind === 'empty' || statement.kind === 'namespace')
      members.push(...commented<ts.ClassMember>([], statement));
  }
  if (isInterface) return members;
  cx.isStatic = false;
  if (!details.constructorNode) addSpaced(constructorOf(cx, symbol, construction));
  cx.isStatic = true;
  const code = staticCode(cx, symbol, lazy);
  cx.isStatic = false;
  // A static initialiser may make an instance, and needs the traits by then.
  const hasEagerCode = symbol.members.some(
    (each) => each.isStatic && each.initial?.kind === 'new' && !lazy.has(each),
  );
  if (hasEagerCode && traits.length > 0)
    members.unshift({ kind: 'staticBlock', body: ts.block(traits.splice(0)) }, ts.blankLine());
  if (traits.length + code.length > 0)
    addSpaced([{ kind: 'staticBlock', body: ts.block([...traits, ...code]) }]);
  return members;
}
