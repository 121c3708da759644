import type { Activation, Declaration, Occurrence, Variable } from '../bind/symbols.js';
import type * as ast from '../syntax/ast.js';
import { contains } from '../syntax/ast.js';

/** How the function-wide variables of ActionScript become `let` and `const`. */
export interface LocalsPlan {
  /** Declared at the top of the function, as no narrower scope would behave the same. */
  hoisted: Variable[];
  /** The same, but declared just above the statement that first mentions them. Last first. */
  late: { variable: Variable; at: number }[];
  /** The declarations that stay where they are. Any other becomes an assignment. */
  keywords: Map<ast.Declarator, 'let' | 'const'>;
  /** For each inner function, the earliest place from which it can be called. */
  firstCall: Map<Variable, number>;
}

/** With `areAllHoisted`, the code runs somewhere other than where its variables are declared. */
export function planLocals(activation: Activation, areAllHoisted: boolean = false): LocalsPlan {
  const firstCall = firstCalls(activation);
  const variables = [...activation.locals.values()].filter((each) => each.role === 'variable');
  const scoped = new Map<Variable, Map<Declaration, boolean>>();
  for (const variable of variables) {
    const isShared = areAllHoisted || variable.isSetFromOutside;
    const scopes = !isShared && narrowScopes(variable, activation, firstCall);
    if (scopes) scoped.set(variable, scopes);
  }

  // The head of a `for` holds either declarations or assignments, never both.
  const keywords = new Map<ast.Declarator, 'let' | 'const'>();
  for (let size = -1; size !== scoped.size;) {
    size = scoped.size;
    keywords.clear();
    for (const scopes of scoped.values()) {
      for (const [{ node }, isConstant] of scopes) keywords.set(node, isConstant ? 'const' : 'let');
    }
    for (const [variable, scopes] of scoped) {
      const isMixed = ({ siblings }: Declaration): boolean | undefined =>
        siblings?.some((each) => !keywords.has(each));
      if ([...scopes.keys()].some(isMixed)) scoped.delete(variable);
    }
  }
  const plan: LocalsPlan = { hoisted: [], late: [], keywords, firstCall };
  for (const variable of variables.filter((each) => !scoped.has(each))) {
    const { occurrences } = variable;
    const isOrderly = (each: Occurrence): boolean | undefined =>
      each.within === activation || outermostInner(each, activation).isExpression;
    if (!activation.node || !occurrences.every(isOrderly)) plan.hoisted.push(variable);
    else
      plan.late.push({
        variable,
        at: occurrences.reduce((first, { at }) => Math.min(first, at), Infinity),
      });
  }
  plan.late.sort((a, b) => b.at - a.at);
  return plan;
}

/** The declarations that each open a scope of their own, and whether the value there is constant. */
function narrowScopes(
  variable: Variable,
  activation: Activation,
  firstCall: Map<Variable, number>,
): Map<Declaration, boolean> | undefined {
  const own = variable.occurrences.filter((each) => each.within === activation);
  const captured = variable.occurrences.filter((each) => each.within !== activation);
  const scopes = new Map<Declaration, boolean>();
  let open: Declaration | undefined;
  for (const occurrence of own.sort((a, b) => a.at - b.at)) {
    const { at, declaration } = occurrence;
    if (open && contains(open.block, at)) {
      if (changes(occurrence)) scopes.set(open, false);
    } else if (declaration && (declaration.hasValue || (!declaration.inLoop && !open))) {
      scopes.set((open = declaration), declaration.hasValue);
    } else return undefined;
  }
  if (!open) return undefined;

  const { node, block, inLoop, siblings } = open;
  for (const occurrence of captured) {
    // Closures made in a loop share one variable in ActionScript.
    if (scopes.size > 1 || inLoop || siblings) return undefined;
    const inner = outermostInner(occurrence, activation);
    // A file's variables are in place before any of its classes' code runs.
    const isLate = !inner.isClosure || (!activation.parent && !inner.isExpression);
    const runsAt = inner.isExpression
      ? occurrence.at
      : (firstCall.get(inner.variable!) ?? Infinity);
    const isVisible = inner.isExpression
      ? contains(block, occurrence.at)
      : block === activation.body;
    if (!isVisible || (!isLate && runsAt < node.end)) return undefined;
    if (changes(occurrence)) scopes.set(open, false);
  }
  return scopes;
}

function changes({ isWrite, isModified }: Occurrence): boolean {
  return isWrite || isModified === true;
}

/** The function directly inside `activation` that holds an occurrence. */
function outermostInner({ within }: Occurrence, activation: Activation): Activation {
  while (within.parent && within.parent !== activation) within = within.parent;
  return within;
}

function firstCalls(activation: Activation): Map<Variable, number> {
  const mentions: [number, Variable][] = [];
  const callees = new Map<Variable, Variable[]>();
  for (const variable of activation.locals.values()) {
    if (variable.role !== 'function' && variable.role !== 'accessor') continue;
    for (const occurrence of variable.occurrences) {
      const inner =
        occurrence.within === activation ? undefined : outermostInner(occurrence, activation);
      if (!inner?.variable || inner.isExpression) mentions.push([occurrence.at, variable]);
      else if (callees.has(inner.variable)) callees.get(inner.variable)!.push(variable);
      else callees.set(inner.variable, [variable]);
    }
  }
  const firstCall = new Map<Variable, number>();
  for (const [at, first] of mentions.sort((a, b) => a[0] - b[0])) {
    for (let pending = [first], each; (each = pending.pop());) {
      if (firstCall.has(each)) continue;
      firstCall.set(each, at);
      for (const callee of callees.get(each) ?? []) pending.push(callee);
    }
  }
  return firstCall;
}
