import { needsConversion } from '../plan/members.js';
import { type Activation, inheritedNamesakes, type Variable } from '../resolve/symbols.js';
import * as types from '../resolve/types.js';
import { ANY, VOID } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';
import { childStatements, forEachStatement } from '../syntax/ast.js';
import { ASSIGNMENT, atLeast, type Code, commaList, commentLines, mark, primary } from './code.js';
import { coerced, converted } from './coercion.js';
import { statements } from './statements.js';
import { defaultValue, type Writer } from './writer.js';

/** A body with nothing in it but a `return` on one line, after the mark of its place. */
const ONE_RETURN = /^\{\n\W\d+\Wreturn (.+);\n\}$/;

export function functionExpression(out: Writer, node: ast.FunctionNode): Code {
  const activation = out.facts.activations.get(node)!;
  const { variable, usesCallee } = activation;
  if (canBeArrow(activation) && !variable?.occurrences.length) {
    return { text: arrowFunction(out, activation), level: ASSIGNMENT };
  }
  const name = variable
    ? out.imports.nameOf(variable)
    : usesCallee
      ? out.imports.fresh('callee')
      : '';
  return { text: plainFunction(out, activation, name), level: ASSIGNMENT };
}

export function functionDeclaration(
  out: Writer,
  node: ast.FunctionDeclaration,
  isAtTop: boolean,
): string {
  const activation = out.facts.activations.get(node.definition)!;
  const variable = activation.variable!;
  const name = out.imports.nameOf(variable);
  const isCalledLater = (out.frame.locals.firstCall.get(variable) ?? Infinity) > node.start;
  if (activation.usesInstance && canBeArrow(activation) && isAtTop && isCalledLater) {
    return `const ${name} = ${arrowFunction(out, activation)};`;
  }
  return plainFunction(out, activation, name);
}

function canBeArrow({ usesOwnThis, usesArguments, usesCallee }: Activation): boolean {
  return !usesOwnThis && !usesArguments && !usesCallee;
}

function arrowFunction(out: Writer, activation: Activation): string {
  const { instance } = out.frame;
  return out.inFrame(activation, { instance }, () => {
    const [head, text] = [header(out), body(out)];
    const isOneReturn =
      activation.body.statements.length === 1 && activation.body.statements[0].kind === 'return';
    const value = isOneReturn && ONE_RETURN.exec(text)?.[1];
    return `${head} => ${value ? `(${value})` : text}`;
  });
}

function plainFunction(out: Writer, activation: Activation, name: string): string {
  const traits = { instance: activation.usesInstance ? out.self : undefined, callee: name };
  const start = mark(activation.node!.start);
  return out.inFrame(
    activation,
    traits,
    () => `${start}function ${name}${header(out)} ${body(out)}`,
  );
}

/** The parameters of the current frame's function, in their parentheses. */
export function parameters(out: Writer): string {
  const { node, usesOwnThis, usesArguments, member } = out.frame.activation;
  const takesDefaults = node!.body && member?.kind !== 'accessor';
  const list = commaList(node!.parameters, (parameter) => {
    const variable = out.facts.symbols.get(parameter) as Variable;
    const [name, type] = [out.imports.nameOf(variable), out.typeText(variable.type)];
    if (parameter.rest) return `...${name}: any[]`;
    if (!parameter.initial) return `${name}: ${type}`;
    if (!takesDefaults) return `${name}${node!.body ? '' : '?'}: ${type}`;
    return `${name}: ${type} = ${atLeast(coerced(out, parameter.initial, variable.type), ASSIGNMENT)}`;
  });
  const takesMore = usesArguments && !node!.parameters.at(-1)?.rest && member?.kind !== 'accessor';
  const all = [
    usesOwnThis && 'this: any',
    list,
    takesMore && `...${out.imports.fresh('_more')}: any[]`,
  ];
  return `(${all.filter(Boolean).join(', ')})`;
}

/** The parameters and the return type. */
export function header(out: Writer): string {
  const { node, returns = ANY, body: block, isExpression, member } = out.frame.activation;
  // `addChild` and its like are generic in Twips, and only `any` can stand for their result.
  const isGeneric =
    member && inheritedNamesakes(member).some((base) => base.signature?.returnsArgument);
  let type = out.typeText(isGeneric ? ANY : returns);
  if (!node!.returns && node!.body) {
    let returnsValue = member !== undefined && member.access !== 'private';
    forEachStatement(block, (each) => (returnsValue ||= each.kind === 'return' && !!each.value));
    if (!returnsValue && isExpression) return parameters(out);
    if (!returnsValue) type = 'void';
  }
  return `${parameters(out)}: ${type}`;
}

/** The current frame's function body, in its braces. */
export function body(out: Writer): string {
  const { body: block, returns = ANY, isClosure, member } = out.frame.activation;
  if (!isClosure) out.needsSelf = false;
  let text = statements(out, block.statements, true);
  const mustReturn = returns !== VOID && (returns !== ANY || member?.kind === 'accessor');
  if (mustReturn && canComplete(block)) text += `return ${defaultValue(returns)};\n`;
  const self = !isClosure && out.needsSelf ? `const ${out.self} = this;\n` : '';
  return `{\n${self}${prologue(out)}${text}${epilogue(out)}}`;
}

/** What goes before a body's statements. Call it after writing them. */
export function prologue(out: Writer): string {
  const { locals, temporaries } = out.frame;
  const hoisted = locals.hoisted.map((variable) => `${emptyDeclaration(out, variable)};\n`);
  return conversions(out) + hoisted.join('') + temporaries.map((each) => `let ${each};\n`).join('');
}

export function epilogue(out: Writer): string {
  return out.frame.innerFunctions.join('') + commentLines(out.frame.activation.body.closing);
}

/** Declares a variable with the value that it has before any assignment. */
export function emptyDeclaration(out: Writer, variable: Variable): string {
  const { type, typeName, packageName } = variable;
  const start = `${packageName === undefined ? '' : 'export '}let ${out.imports.nameOf(variable)}`;
  return start + emptyValue(out, type, typeName);
}

export function emptyValue(
  out: Writer,
  type: types.Type,
  written: ast.TypeName | undefined,
): string {
  const value = defaultValue(type, written);
  if (value === 'undefined') return ': any';
  return value === 'null' ? `: ${out.typeText(type)} = null` : ` = ${value}`;
}

/** Callers convert their arguments, unless they do not know the signature. Then it is done here. */
function conversions(out: Writer): string {
  const { node, member, variable, isExpression } = out.frame.activation;
  const { facts, plan } = out;
  const isOpen = member !== undefined && member.access !== 'private';
  const escapes =
    isExpression ||
    variable?.escapes ||
    member?.escapes ||
    (isOpen && member.kind === 'method' && facts.escapingNames.has(member.name));
  const passed = member && facts.untypedArguments.get(member.name);
  const texts = node?.parameters.map((parameter, index) => {
    const symbol = facts.symbols.get(parameter) as Variable;
    const { type } = symbol;
    if (!types.isPrimitive(type) || symbol.occurrences.length === 0) return '';
    const isSetter = member?.kind === 'accessor';
    if (
      isSetter
        ? !plan.members.receivesUntyped(member)
        : !escapes && !needsConversion(passed?.[index], type)
    )
      return '';
    const name = out.imports.nameOf(symbol);
    if (types.isInteger(type)) return `${name} ${type === types.INT ? '|' : '>>>'}= 0;\n`;
    return `${name} = ${converted(out, primary(name), ANY, type).text};\n`;
  });
  return texts?.join('') ?? '';
}

/** Whether control can run off the end of a statement. In doubt, it can. */
function canComplete(node: ast.Statement): boolean {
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
      return node.test.kind !== 'literal' || !node.test.value || breaks(node);
    case 'for':
      return node.test !== undefined || breaks(node);
    default:
      return true;
  }
}

function breaks(node: ast.Statement): boolean {
  return node.kind === 'jump' ? node.keyword === 'break' : childStatements(node).some(breaks);
}
