import type { SemanticModel } from '../bind/semantic-model.js';
import type { Member, Variable, Write } from '../bind/symbols.js';
import { INT, isInteger, type Type, UINT } from '../bind/types.js';
import type * as ast from '../syntax/ast.js';
import { isHidden } from './untyped.js';

/** The bounds of an expression whose value is always a whole number. */
export type Range = readonly [low: number, high: number];

const INT_RANGE: Range = [-(2 ** 31), 2 ** 31 - 1];
const UINT_RANGE: Range = [0, 2 ** 32 - 1];
/** No list is this long, and a counter that starts near zero is taken not to get this far. */
const FAR = 2 ** 29;
/** The largest step of a local counter. Any other variable is a counter only if it steps by one. */
const SMALL_STEP = 16;
const MAX_DEPTH = 24;

export function rangeOfType(type: Type): Range | undefined {
  return type === INT ? INT_RANGE : type === UINT ? UINT_RANGE : undefined;
}

export function fits(range: Range | undefined, type: Type): boolean {
  const [low, high] = rangeOfType(type)!;
  return range !== undefined && range[0] >= low && range[1] <= high;
}

function union(a: Range | undefined, b: Range | undefined): Range | undefined {
  return a && b && [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** Value range analysis: bounds whole numbers, so that `i + 1` and `list.length - 1` need no coercion to `int`. */
export class Ranges {
  readonly #slots = new Map<Variable | Member, Range>();

  /** With `isExact`, even a counter may reach a limit. */
  constructor(
    readonly model: SemanticModel,
    readonly isExact: boolean,
  ) {}

  of(node: ast.Expression, depth = 0): Range | undefined {
    const type = this.model.typeOf(node);
    if (depth > MAX_DEPTH) return rangeOfType(type);
    switch (node.kind) {
      case 'literal':
        return Number.isInteger(node.value) ? [Number(node.value), Number(node.value)] : undefined;
      case 'unary': {
        const range = node.operator === '-' ? this.of(node.operand, depth + 1) : undefined;
        // Negating zero gives -0, which no `int` holds.
        return range && (range[0] > 0 || range[1] < 0) ? [-range[1], -range[0]] : rangeOfType(type);
      }
      case 'binary':
        return (
          rangeOfOperation(
            node.operator,
            this.of(node.left, depth + 1),
            this.of(node.right, depth + 1),
          ) ?? rangeOfType(type)
        );
      case 'conditional':
        return union(this.of(node.whenTrue, depth + 1), this.of(node.whenFalse, depth + 1));
      case 'update': {
        const range = this.of(node.target, depth + 1);
        return isInteger(type) ? range : range && [range[0] - 1, range[1] + 1];
      }
      case 'assign':
        return node.operator ? rangeOfType(type) : this.of(node.value, depth + 1);
    }
    if (!isInteger(type)) return undefined;
    const symbol = this.model.symbols.get(node.kind === 'call' ? node.callee : node);
    if (symbol && symbol.kind !== 'class' && symbol.origin !== 'user') {
      if (/^(length|push|unshift|num[A-Z]\w*|width|height)$/.test(symbol.name)) return [0, FAR];
      if (/indexOf$/i.test(symbol.name)) return [-1, FAR];
      if (symbol.kind === 'field' && symbol.initial) return constantRange(symbol.initial);
    }
    const slot = this.model.slotOf(node);
    return slot?.origin === 'user' ? this.#slot(slot, depth) : rangeOfType(type);
  }

  #slot(slot: Variable | Member, depth: number): Range {
    let range = this.#slots.get(slot);
    if (range) return range;
    const unknown = rangeOfType(slot.type)!;
    this.#slots.set(slot, unknown);
    if (slot.kind !== 'variable' && !slot.isConst && this.#takesUntyped(slot)) return unknown;
    const starts: Range[] = slot.isConst && slot.writes.length > 0 ? [] : [[0, 0]];
    const directions = new Set<string>();
    const largestStep = slot.kind === 'variable' && !slot.unit ? SMALL_STEP : 1;
    for (const write of slot.writes) {
      if (this.#isStep(write, largestStep, depth + 1)) directions.add(write.operator[0]);
      else starts.push(this.#written(write, slot.type, depth + 1));
    }
    const [low, high] = starts.reduce((a, b) => union(a, b)!, starts[0] ?? [0, 0]);
    range = [directions.has('-') ? low - FAR : low, directions.has('+') ? high + FAR : high];
    if (!fits(range, slot.type)) range = unknown;
    this.#slots.set(slot, range);
    return range;
  }

  #takesUntyped({ name, access }: Member): boolean {
    const { stores, computedStores, words } = this.model.untyped;
    if (stores.has(name)) return true;
    return computedStores.size > 0 && (!isHidden(access) || words.has(name));
  }

  #isStep({ operator, value }: Write, largest: number, depth: number): boolean {
    if (this.isExact || !/^[-+]/.test(operator)) return false;
    const range = value ? this.of(value, depth) : [1, 1];
    return range !== undefined && range[0] >= 0 && range[1] <= largest;
  }

  #written({ operator, value }: Write, type: Type, depth: number): Range {
    const range = !operator && value ? this.of(value, depth) : undefined;
    return range && fits(range, type) ? range : rangeOfType(type)!;
  }
}

export function rangeOfOperation(
  operator: string,
  a: Range | undefined,
  b: Range | undefined,
): Range | undefined {
  if (operator === '&' && b && b[0] >= 0 && fits(b, INT)) return [0, b[1]];
  if (!a || !b) return undefined;
  const areNatural = a[0] >= 0 && b[0] >= 0;
  const shift = b[0] === b[1] ? 2 ** (b[0] & 31) : undefined;
  switch (operator) {
    case '+':
      return [a[0] + b[0], a[1] + b[1]];
    case '-':
      return [a[0] - b[1], a[1] - b[0]];
    case '*': {
      const corners = [a[0] * b[0], a[0] * b[1], a[1] * b[0], a[1] * b[1]];
      return [Math.min(...corners), Math.max(...corners)];
    }
    case '%':
      return b[0] > 0 ? [a[0] < 0 ? 1 - b[1] : 0, b[1] - 1] : undefined;
    case '|':
    case '^':
      if (!areNatural || !fits(a, INT) || !fits(b, INT)) return undefined;
      return [0, 2 ** (32 - Math.clz32(a[1] | b[1])) - 1];
    case '<<':
      return shift && areNatural && a[1] * shift < 2 ** 31 ? [0, a[1] * shift] : undefined;
    case '>>':
      return shift && fits(a, INT)
        ? [Math.floor(a[0] / shift), Math.floor(a[1] / shift)]
        : undefined;
    case '>>>':
      return shift ? [0, 2 ** 32 / shift - 1] : undefined;
    default:
      return undefined;
  }
}

function constantRange(node: ast.Expression): Range | undefined {
  const negated = node.kind === 'unary' ? constantRange(node.operand) : undefined;
  if (negated) return [-negated[0], -negated[0]];
  return node.kind === 'literal' ? [Number(node.value), Number(node.value)] : undefined;
}
