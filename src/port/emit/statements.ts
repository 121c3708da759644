import type { Occurrence, Variable } from '../resolve/symbols.js';
import { ANY, commonType, isA, VOID } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { contains, superCallOf } from '../syntax/ast.js';
import { superCall } from './calls.js';
import { commented, commentLines, mark, startsLikeStatement } from './code.js';
import { coerced, untyped } from './coercion.js';
import { effect, expression } from './expressions.js';
import { emptyDeclaration, functionDeclaration } from './functions.js';
import { safeLabel } from './imports.js';
import { forInLoop, forLoop, loopTest } from './loops.js';
import { definitionValue } from './references.js';
import { variables } from './variables.js';
import { defaultValue, type Writer } from './writer.js';

/** Keeps the search below short for a variable that is mentioned everywhere. */
const MAX_OCCURRENCES = 200;

/** `isAtTop` says that they stand directly in a function or a file. */
export function statements(out: Writer, list: ast.Statement[], isAtTop = false): string {
  let text = '';
  for (const node of list) {
    if (isAtTop) text += lateDeclarations(out, node);
    if (node.kind !== 'functionDeclaration') text += commented(node, statement(out, node));
    else if (isAtTop) text += commented(node, functionDeclaration(out, node, true));
    else out.frame.innerFunctions.push(commented(node, functionDeclaration(out, node, false)));
  }
  return text;
}

/** Declares the function-wide variables that a statement is the first to mention. */
export function lateDeclarations(out: Writer, node: ast.Statement): string {
  const { late } = out.frame.locals;
  let text = '';
  while (late.length > 0 && late.at(-1)!.at < node.end)
    text += `${emptyDeclaration(out, late.pop()!.variable)};\n`;
  return text && (node.leading?.[0] ?? node).afterBlankLine ? `\n${text}` : text;
}

/** What goes between the braces, whether or not the source has any. */
export function blockContents(out: Writer, node: ast.Statement): string {
  if (node.kind !== 'block') return statements(out, [node]);
  const inner = statements(out, node.statements);
  return (
    commentLines(node.leading) + inner + commentLines(node.closing) + commentLines(node.trailing)
  );
}

/** The body of an `if` or a loop. It stays without braces only if it is simple. */
export function subStatement(out: Writer, node: ast.Statement): string {
  const isSimple =
    node.kind === 'expression'
      ? node.expression.kind !== 'sequence'
      : ['return', 'throw', 'jump'].includes(node.kind);
  if (isSimple && !node.leading && !node.trailing && !superCallOf(node))
    return statement(out, node);
  return `{\n${blockContents(out, node)}}`;
}

function statement(out: Writer, node: ast.Statement): string {
  const at = mark(node.start);
  switch (node.kind) {
    case 'variables':
      return variables(out, node);
    case 'expression': {
      const call = superCallOf(node);
      if (call && !out.facts.failures.has(call)) return superCall(out, call);
      const parts = node.expression.kind === 'sequence' ? node.expression.items : [node.expression];
      const texts = parts.map((part) => effect(out, part));
      return texts
        .map((text) => `${at}${startsLikeStatement(text) ? `(${text})` : text};`)
        .join('\n');
    }
    case 'block':
      return `{\n${statements(out, node.statements)}${commentLines(node.closing)}}`;
    case 'if':
      return at + ifStatement(out, node);
    case 'for':
      return at + forLoop(out, node);
    case 'forIn':
      return at + forInLoop(out, node);
    case 'while':
      return node.testsFirst
        ? `${at}while (${loopTest(out, node.test, node)}) ${subStatement(out, node.body)}`
        : `${at}do ${subStatement(out, node.body)} while (${loopTest(out, node.test, node)});`;
    case 'switch':
      return at + switchStatement(out, node);
    case 'try':
      return tryStatement(out, node);
    case 'with':
      return withStatement(out, node);
    case 'return':
      return at + returnStatement(out, node.value);
    case 'throw':
      return `${at}throw ${expression(out, node.value).text};`;
    case 'jump':
      return `${node.keyword}${node.label ? ` ${safeLabel(node.label)}` : ''};`;
    case 'labelled': {
      const isLoop = ['for', 'forIn', 'while', 'switch', 'labelled'].includes(node.body.kind);
      const inner = isLoop
        ? statements(out, [node.body]).trim()
        : `{\n${blockContents(out, node.body)}}`;
      return `${safeLabel(node.label)}: ${inner}`;
    }
    default:
      return '';
  }
}

function ifStatement(out: Writer, node: ast.If): string {
  const { test, whenTrue, whenFalse } = node;
  const text = `if (${expression(out, test).text}) ${subStatement(out, whenTrue)}`;
  if (!whenFalse) return text;
  if (whenFalse.kind !== 'if') return `${text} else ${subStatement(out, whenFalse)}`;
  const comments = [...(whenFalse.leading ?? []), ...(whenFalse.trailing ?? [])];
  return `${text}\n${commentLines(comments)}else ${mark(whenFalse.start)}${ifStatement(out, whenFalse)}`;
}

function returnStatement(out: Writer, value: ast.Expression | undefined): string {
  const { returns = ANY } = out.frame.activation;
  if (!value)
    return returns === VOID || returns === ANY ? 'return;' : `return ${defaultValue(returns)};`;
  if (returns !== VOID) return `return ${coerced(out, value, returns).text};`;
  return `return void (${expression(out, value).text});`;
}

function switchStatement(out: Writer, node: ast.Switch): string {
  const type = out.facts.typeOf(node.value);
  const isComparable = node.cases.every(
    ({ test }) =>
      !test || out.facts.typeOf(test) === ANY || commonType(type, out.facts.typeOf(test)) !== ANY,
  );
  const value = (isComparable ? expression(out, node.value) : untyped(out, node.value)).text;
  const cases = node.cases.map((clause) => {
    const label = clause.test ? `case ${expression(out, clause.test).text}:` : 'default:';
    const declares = clause.body.statements.some(
      (each) =>
        each.kind === 'variables' && each.list.some((one) => out.frame.locals.keywords.has(one)),
    );
    const inner = blockContents(out, clause.body);
    return commented(clause, declares ? `${label} {\n${inner}}` : `${label}\n${inner}`.trimEnd());
  });
  return `switch (${value}) {\n${cases.join('')}}`;
}

function tryStatement(out: Writer, { body, catches, finalizer }: ast.Try): string {
  const { frame } = out;
  const { catchesErrors } = frame;
  const caught = catches.map((clause) => out.facts.caught.get(clause)!);
  frame.catchesErrors ||= caught.some(
    ({ type }) =>
      type === ANY || (isA(type, 'Error') && /^(Range)?Error$/.test(out.typeText(type))),
  );
  let text = `try {\n${blockContents(out, body)}}`;
  frame.catchesErrors = catchesErrors;

  const names = new Set(caught.map((variable) => out.imports.nameOf(variable)));
  const error = names.size === 1 ? [...names][0] : names.size > 0 && out.imports.fresh('error');
  const tests = caught.map(({ type }) => {
    if (type === ANY) return undefined;
    if (type.kind === 'class' && !type.isInterface)
      return `${error} instanceof ${definitionValue(out, type).text}`;
    const symbol =
      type.kind === 'class'
        ? type
        : out.loader.lookup(out.unit, type.kind === 'core' ? type.name : 'Array');
    return out.helper('is', error as string, definitionValue(out, symbol!)).text;
  });
  const handlers = catches.map((clause, index) => {
    const name = out.imports.nameOf(caught[index]);
    const alias =
      name !== error && caught[index].occurrences.length > 0 ? `const ${name} = ${error};\n` : '';
    return alias + blockContents(out, clause.body);
  });
  if (catches.length === 1) {
    text += ` catch (${error}: any) {\n${tests[0] ? `if (!(${tests[0]})) throw ${error};\n` : ''}${handlers[0]}}`;
  } else if (catches.length > 1) {
    const last = tests.includes(undefined) ? tests.indexOf(undefined) : tests.length;
    const branches = tests
      .slice(0, last)
      .map((test, index) => `if (${test}) {\n${handlers[index]}} else `);
    text += ` catch (${error}: any) {\n${branches.join('')}{\n${handlers[last] ?? `throw ${error};\n`}}\n}`;
  }
  return finalizer ? `${text} finally {\n${blockContents(out, finalizer)}}` : text;
}

/** Whether nothing can change a variable while a statement runs. */
function keepsValue(out: Writer, { occurrences, writes }: Variable, span: ast.Span): boolean {
  if (writes.length <= 1) return true;
  const isThreat = ({ at, within, isWrite, isModified }: Occurrence): boolean | undefined =>
    (isWrite || isModified) && (within !== out.frame.activation || contains(span, at));
  return occurrences.length <= MAX_OCCURRENCES && !occurrences.some(isThreat);
}

/** The object gets a name, and each name that is its property gets the object before it. */
function withStatement(out: Writer, node: ast.With): string {
  const { object, body } = node;
  const slot = out.facts.slotOf(object);
  const isNamed =
    slot?.kind === 'variable' &&
    keepsValue(out, slot, node) &&
    !out.facts.withBindings.has(object as ast.Identifier);
  const declares =
    body.kind !== 'block' || body.statements.some((each) => each.kind === 'variables');
  const isClass = out.facts.symbols.get(object)?.kind === 'class' && object.kind !== 'call';
  if (isNamed || isClass || (object.kind === 'this' && !out.frame.activation.isClosure)) {
    out.withNames.set(node, expression(out, object).text);
    const inner = blockContents(out, body);
    return declares ? `{\n${inner}}` : `${inner.trimEnd()}${inner.includes('//') ? '\n' : ''}`;
  }
  const name = out.imports.fresh(
    out.facts.symbols.get(object)?.name === 'graphics' ? 'graphics' : 'target',
  );
  const annotation = out.facts.typeOf(object) === ANY ? ': any' : '';
  const value = expression(out, object).text;
  out.withNames.set(node, name);
  const text = `{\n${mark(node.start)}const ${name}${annotation} = (${value});\n${blockContents(out, body)}}`;
  out.imports.release(name);
  return text;
}
