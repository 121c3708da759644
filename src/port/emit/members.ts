import { type Member, overridden } from '../resolve/symbols.js';
import { ANY } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { mark, primary } from './code.js';
import { converted } from './coercion.js';
import { embeddedClass } from './embeds.js';
import { body, emptyValue, header, parameters } from './functions.js';
import { initialiser } from './variables.js';
import type { Writer } from './writer.js';

/** Where a field gets its value: in its declaration, in code, or from a runtime helper alone. */
export type FieldForm = 'inline' | 'assigned' | 'declared';

function modifiers(out: Writer, member: Member): string {
  const isHard = out.plan.members.nameOf(member).startsWith('#');
  const base = overridden(member);
  // TypeScript does not let an override be less visible than what it overrides.
  const access = base?.access === 'public' ? 'public' : member.access;
  const words = [
    !isHard && access !== 'public' && access,
    member.isStatic && 'static',
    base && 'override',
  ];
  return words.map((word) => (word ? `${word} ` : '')).join('');
}

export function field(out: Writer, member: Member, form: FieldForm): string {
  const { type, typeName, initial } = member;
  const name = out.plan.members.nameOf(member);
  const start = mark(member.start) + modifiers(out, member);
  const isGuarded = out.plan.members.receivesUntyped(member);
  if (form === 'declared') {
    if (isGuarded)
      out.unit.source.warn(
        member.start,
        `${name} is not converted when set through an untyped reference`,
      );
    return `declare ${start}${name}: ${out.typeText(type)};`;
  }
  const embedded = embeddedClass(out, member.metadata, member.name);
  let value: string;
  if (embedded) value = `: ${out.typeText(type)} = ${embedded}`;
  else if (initial && form === 'inline') value = initialiser(out, member, initial);
  else value = emptyValue(out, type, typeName);
  if (!isGuarded) {
    const isReadonly =
      member.isConst && (form === 'inline' || !member.isStatic) && member.writes.length <= 1;
    return `${start}${isReadonly ? 'readonly ' : ''}${name}${value};`;
  }
  // Untyped code stores into this field, so the field itself must convert.
  const typeText = out.typeText(type);
  return `#${name}${value};
    ${start}get ${name}(): ${typeText} {\nreturn this.#${name};\n}
    ${start}set ${name}(value: ${typeText}) {\nthis.#${name} = ${converted(out, primary('value'), ANY, type).text};\n}`;
}

export function method(out: Writer, member: Member, node: ast.FunctionDeclaration): string {
  const name = out.plan.members.nameOf(member);
  return out.inFrame(out.facts.activations.get(node.definition)!, {}, () => {
    if (member.owner.isInterface) return interfaceMember(out, member, node);
    const start = mark(node.start) + modifiers(out, member);
    if (out.plan.members.isArrow(member))
      return `${start}${name} = ${header(out)} => ${body(out)};`;
    if (!node.accessor) return `${start}${name}${header(out)} ${body(out)}`;
    const signature =
      node.accessor === 'get' ? `(): ${out.typeText(member.type)}` : parameters(out);
    return `${start}${node.accessor} ${name}${signature} ${body(out)}${otherHalf(out, member, start)}`;
  });
}

function interfaceMember(out: Writer, member: Member, node: ast.FunctionDeclaration): string {
  if (!node.accessor) return `${member.name}${header(out)};`;
  if (node !== member.declarations[0]) return '';
  const isReadonly = member.declarations.every((each) => each.accessor === 'get');
  return `${isReadonly ? 'readonly ' : ''}${member.name}: ${out.typeText(member.type)};`;
}

/** Overriding half of an accessor hides the other half in JavaScript, so that one is passed on. */
function otherHalf(out: Writer, member: Member, start: string): string {
  if (member.declarations.length > 1) return '';
  const missing = member.declarations[0].accessor === 'get' ? 'set' : 'get';
  const has = (each: Member): boolean =>
    each.declarations.some((half) => half.accessor === missing);
  let base = overridden(member);
  for (let steps = member.owner.lineage.length; base && !has(base);)
    base = steps-- > 0 ? overridden(base) : undefined;
  if (!base) return '';
  const [name, type] = [out.plan.members.nameOf(member), out.typeText(member.type)];
  return missing === 'get'
    ? `\n\n${start}get ${name}(): ${type} {\nreturn super.${name};\n}`
    : `\n\n${start}set ${name}(value: ${type}) {\nsuper.${name} = value;\n}`;
}
