import { type Activation, shadowedMembers, type Variable } from '../bind/symbols.js';
import { ANY, VOID } from '../bind/types.js';
import * as ts from '../print/tree.js';
import type * as ast from '../syntax/ast.js';
import { childStatements, forEachStatement } from '../syntax/ast.js';
import { argumentChecks, looksAtArguments } from './arguments.js';
import { defaultValue, type Lowering, withComments } from './context.js';
import { restoringDefaultNamespace } from './e4x.js';
import { statements } from './statements.js';
import { coerced } from './values.js';
import { emptyDeclaration } from './variables.js';

export function functionExpression(cx: Lowering, node: ast.FunctionNode): ts.Expression {
  const activation = cx.model.activations.get(node)!;
  const { variable, usesCallee } = activation;
  if (
    canBeArrow(cx, activation) &&
    !variable?.occurrences.length &&
    !cx.model.constructsFunctions
  ) {
    return arrowFunction(cx, activation);
  }
  const name = variable
    ? cx.imports.nameOf(variable)
    : usesCallee
      ? cx.imports.fresh('callee')
      : undefined;
  return { kind: 'function', name, at: node.start, ...plainFunction(cx, activation, name) };
}

/** `prefix` is any `export`. */
export function functionDeclaration(
  cx: Lowering,
  node: ast.FunctionDeclaration,
  isAtTop: boolean,
  prefix = '',
): ts.Statement {
  const activation = cx.model.activations.get(node.definition)!;
  const variable = activation.variable!;
  if (!node.accessor && variable.declarations.at(-1) !== node) return { kind: 'empty' };
  const name = node.accessor
    ? cx.imports.accessorOf(variable, node.accessor)
    : cx.imports.nameOf(variable);
  const isCalledLater = (cx.frame.locals.firstCall.get(variable) ?? Infinity) > node.start;
  const isArrow = activation.usesInstance && canBeArrow(cx, activation) && !variable.isConstructor;
  if (isArrow && isAtTop && isCalledLater) {
    return ts.declaration(variable.writes.length > 0 ? 'let' : 'const', {
      name,
      initial: arrowFunction(cx, activation),
    });
  }
  return {
    kind: 'function',
    head: `${prefix}function ${name}`,
    at: node.start,
    ...plainFunction(cx, activation, name),
  };
}

function canBeArrow(cx: Lowering, activation: Activation): boolean {
  const { usesOwnThis, usesArguments, usesCallee } = activation;
  return !usesOwnThis && !usesArguments && !usesCallee && !looksAtArguments(cx, activation);
}

function arrowFunction(cx: Lowering, activation: Activation): ts.Expression {
  const { instance } = cx.frame;
  return {
    kind: 'function',
    isArrow: true,
    ...cx.inFrame(activation, { instance }, () => callable(cx)),
  };
}

function plainFunction(
  cx: Lowering,
  activation: Activation,
  callee: string | undefined,
): ts.Callable {
  const instance = activation.usesInstance ? cx.self : undefined;
  return cx.inFrame(activation, { instance, callee }, () => callable(cx));
}

/** The current frame's function. `opening` goes before its own code. */
export function callable(cx: Lowering, opening: ts.Statement[] = []): ts.Callable {
  const { node, body: block, returns = ANY, isClosure, member } = cx.frame.activation;
  const head = { parameters: parameters(cx), returns: returnType(cx) };
  if (!node!.body) return head;
  if (!isClosure) cx.needsSelf = false;
  const code = statements(cx, block.statements, true);
  const isGetter = member?.kind === 'accessor' && !isSetter(cx.frame.activation);
  const mustReturn =
    isGetter || (returns !== VOID && returns !== ANY && !isSetter(cx.frame.activation));
  if (mustReturn && canComplete(block)) code.push({ kind: 'return', value: defaultValue(returns) });
  return { ...head, body: body(cx, [...opening, ...(isClosure ? [] : selfDeclaration(cx))], code) };
}

export function isSetter({ member, node }: Activation): boolean {
  return member?.kind === 'accessor' && node!.parameters.length > 0;
}

export function selfDeclaration(cx: Lowering): ts.Statement[] {
  return cx.needsSelf ? [ts.declaration('const', { name: cx.self, initial: ts.THIS })] : [];
}

/** Puts the declarations that some code of the current frame has turned out to need round it. */
export function body(cx: Lowering, opening: ts.Statement[], code: ts.Statement[]): ts.Block {
  const { locals, temporaries, innerFunctions, activation } = cx.frame;
  const hoisted = locals.hoisted.map((variable) => emptyDeclaration(cx, variable));
  const all = [
    ...opening,
    ...argumentChecks(cx),
    ...hoisted,
    ...temporaries,
    ...restoringDefaultNamespace(cx, [...code, ...innerFunctions]),
  ];
  return ts.block(all, activation.body.closing);
}

export function parameters(cx: Lowering): ts.Parameter[] {
  const { node, usesOwnThis, usesArguments, member } = cx.frame.activation;
  const isAccessor = member?.kind === 'accessor';
  const list = node!.parameters.map((parameter) => {
    const variable = cx.model.symbols.get(parameter) as Variable;
    const [name, type] = [cx.imports.nameOf(variable), cx.typeText(variable.type)];
    let lowered: ts.Parameter = { name, type };
    if (parameter.rest) lowered = { name: `...${name}`, type: 'any[]' };
    else if (parameter.initial && !node!.body) lowered.name += '?';
    else if (parameter.initial && !isAccessor)
      lowered.initial = coerced(cx, parameter.initial, variable.type);
    return withComments(lowered, parameter);
  });
  if (usesOwnThis) list.unshift({ name: 'this', type: 'any' });
  if (usesArguments && !node!.parameters.at(-1)?.rest && !isAccessor) {
    list.push({ name: `...${cx.imports.fresh('_more')}`, type: 'any[]' });
  }
  return list;
}

function returnType(cx: Lowering): string | undefined {
  const { node, returns = ANY, body: block, isExpression, member } = cx.frame.activation;
  // `addChild` and its like are generic in Twips, and only `any` can stand for their result.
  if (member && shadowedMembers(member).some((base) => base.signature?.returnsArgument))
    return 'any';
  if (node!.returns || !node!.body) return cx.typeText(returns);
  let returnsValue = !isExpression && (member?.access !== 'private' || cx.unit.isFrameScript);
  forEachStatement(block, (each) => (returnsValue ||= each.kind === 'return' && !!each.value));
  return returnsValue ? 'any' : isExpression ? undefined : 'void';
}

/** Whether control can run off the end of a statement. In doubt, it can. */
export function canComplete(node: ast.Statement): boolean {
  switch (node.kind) {
    case 'return':
    case 'throw':
      return false;
    case 'block':
      return node.statements.every(canComplete);
    case 'if':
      return !node.whenFalse || canComplete(node.whenTrue) || canComplete(node.whenFalse);
    case 'try':
      return [node.body, ...node.catches.map((clause) => clause.body)].some(canComplete);
    case 'switch':
      return (
        node.cases.every((clause) => clause.test) ||
        canComplete(node.cases.at(-1)!.body) ||
        breaks(node)
      );
    case 'while':
      return node.test.kind !== 'literal' || node.test.value !== true || breaks(node);
    case 'for':
      return node.test !== undefined || breaks(node);
    default:
      return true;
  }
}

function breaks(node: ast.Statement): boolean {
  return node.kind === 'jump' ? node.keyword === 'break' : childStatements(node).some(breaks);
}
