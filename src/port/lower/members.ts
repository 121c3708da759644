import { type Member, overridden } from '../bind/symbols.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { looksAtArguments } from './arguments.js';
import type { Lowering } from './context.js';
import { embeddedClass } from './embeds.js';
import { callable } from './functions.js';
import { firstUse } from './statics.js';
import { emptyValue, initialiser } from './variables.js';

/** Where a field gets its value: in its declaration, in code, or from a runtime helper alone. */
export type FieldForm = 'inline' | 'assigned' | 'declared';

/** TypeScript has no packages and no namespaces, so a comment says that a member was in one. */
function visibilityNote({ access, namespace, owner, origin }: Member): string {
  if (namespace && namespace.origin === origin) return `/** @internal ${namespace.name} */ `;
  return access === 'internal' && owner.packageName !== undefined ? '/** @internal */ ' : '';
}

function modifiers(cx: Lowering, member: Member, isDeclared = false): string {
  const isHard = cx.analysis.members.nameOf(member).startsWith('#');
  const base = overridden(member);
  // TypeScript does not let an override be less visible than what it overrides.
  const isRestricted = (access: string | undefined): boolean =>
    access === 'private' || access === 'protected';
  const isHidden = !isHard && isRestricted(member.access) && (!base || isRestricted(base.access));
  const words = [
    isDeclared && 'declare',
    isHidden && member.access,
    member.isStatic && 'static',
    !isDeclared && cx.analysis.members.overrides(member) && 'override',
  ];
  return visibilityNote(member) + words.map((word) => (word ? `${word} ` : '')).join('');
}

export function field(cx: Lowering, member: Member, form: FieldForm): ts.ClassMember {
  const { type, initial, start: at } = member;
  const { members } = cx.analysis;
  const name = members.nameOf(member);
  const loosened = members.hidesUnlikeStatic(member) ? { type: 'any' } : {};
  if (form === 'declared')
    return {
      kind: 'field',
      head: modifiers(cx, member, true) + name,
      type: cx.typeText(type),
      ...loosened,
      at,
    };
  const embedded = embeddedClass(cx, member.metadata, member);
  let value = embedded && {
    type: cx.typeText(type) as string | undefined,
    initial: embedded as ts.Expression | undefined,
  };
  value ??= {
    type: undefined,
    initial: undefined,
    ...(initial && form === 'inline' ? initialiser(cx, member, initial) : emptyValue(cx, type)),
  };
  const isReadonly =
    member.isConst && form === 'inline' && member.writes.length <= (initial ? 1 : 0);
  return {
    kind: 'field',
    head: `${modifiers(cx, member)}${isReadonly ? 'readonly ' : ''}${name}`,
    ...value,
    ...loosened,
    at,
  };
}

export function method(
  cx: Lowering,
  member: Member,
  node: ast.FunctionDeclaration,
): ts.ClassMember[] {
  const name = cx.analysis.members.nameOf(member);
  const activation = cx.model.activations.get(node.definition)!;
  return cx.inFrame(activation, {}, () => {
    if (member.owner.isInterface) return interfaceMember(cx, member, node);
    const start = modifiers(cx, member);
    const at = node.start;
    const opening =
      member.isStatic && member.access !== 'private' ? firstUse(cx, member.owner) : [];
    const code = callable(cx, opening);
    if (cx.analysis.members.isArrow(member)) {
      const arrow: ts.Expression = {
        kind: 'function',
        isArrow: !looksAtArguments(cx, activation),
        ...code,
      };
      if (!arrow.isArrow)
        arrow.parameters.unshift({ name: 'this', type: cx.typeText(member.owner) });
      return [
        {
          kind: 'field',
          head: start + name,
          initial: arrow.isArrow ? arrow : cx.helper('bind', ts.THIS, arrow),
          at,
        },
      ];
    }
    if (!node.accessor) return [{ kind: 'method', head: start + name, ...code, at }];
    const returns = node.accessor === 'get' ? cx.typeText(activation.returns!) : undefined;
    return [
      { kind: 'method', head: `${start}${node.accessor} ${name}`, ...code, returns, at },
      ...otherHalf(cx, member, start),
    ];
  });
}

function interfaceMember(
  cx: Lowering,
  member: Member,
  node: ast.FunctionDeclaration,
): ts.ClassMember[] {
  if (!node.accessor)
    return [{ kind: 'method', head: member.name, ...callable(cx), body: undefined }];
  if (node !== member.declarations[0]) return [];
  const isReadonly = member.declarations.every((each) => each.accessor === 'get');
  return [
    {
      kind: 'field',
      head: `${isReadonly ? 'readonly ' : ''}${member.name}`,
      type: cx.typeText(member.type),
    },
  ];
}

/** Overriding half of an accessor hides the other half in JavaScript, so that one is passed on. */
function otherHalf(cx: Lowering, member: Member, start: string): ts.ClassMember[] {
  if (member.declarations.length > 1) return [];
  const missing = member.declarations[0].accessor === 'get' ? 'set' : 'get';
  const has = (each: Member): boolean =>
    each.declarations.some((half) => half.accessor === missing);
  let base = overridden(member);
  for (let steps = member.owner.lineage.length; base && !has(base);)
    base = steps-- > 0 ? overridden(base) : undefined;
  if (!base) return [];
  const [name, type] = [cx.analysis.members.nameOf(member), cx.typeText(member.type)];
  const inherited = ts.member(ts.atom('super'), name);
  const half: ts.Callable =
    missing === 'get'
      ? { parameters: [], returns: type, body: ts.block([{ kind: 'return', value: inherited }]) }
      : {
          parameters: [{ name: 'value', type }],
          body: ts.block([ts.statement(ts.assign(inherited, ts.atom('value')))]),
        };
  return [{ kind: 'method', head: `${start}${missing} ${name}`, ...half, afterBlankLine: true }];
}
