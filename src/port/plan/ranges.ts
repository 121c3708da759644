import type { Facts } from '../resolve/facts.js';
import type { Member, Variable, Write } from '../resolve/symbols.js';
import { INT, isInteger, type Type, UINT } from '../resolve/types.js';
import type * as ast from '../syntax/ast.js';

/** The bounds of an expression whose value is always a whole number. */
export type Range = readonly [low: number, high: number];

const INT_RANGE: Range = [-(2 ** 31), 2 ** 31 - 1];
const UINT_RANGE: Range = [0, 2 ** 32 - 1];
/** No list is this long, and nothing that counts in small steps from near zero gets this far. */
const FAR = 2 ** 29;
const SMALL_STEP = 16;
const MAX_DEPTH = 24;

function rangeOfType(type: Type): Range | undefined {
  return type === INT ? INT_RANGE : type === UINT ? UINT_RANGE : undefined;
}

export function fits(range: Range | undefined, type: Type): boolean {
  const [low, high] = rangeOfType(type)!;
  return range !== undefined && range[0] >= low && range[1] <= high;
}

function union(a: Range | undefined, b: Range | undefined): Range | undefined {
  return a && b && [Math.min(a[0], b[0]), Math.max(a[1], b[1])];
}

/** Bounds whole numbers, so that `i + 1` and `list.length - 1` need no coercion to `int`. */
export class Ranges {
  readonly #slots = new Map<Variable | Member, Range>();

  constructor(readonly facts: Facts) {}

  of(node: ast.Expression, depth = 0): Range | undefined {
    const type = this.facts.typeOf(node);
    if (depth > MAX_DEPTH) return rangeOfType(type);
    switch (node.kind) {
      case 'literal':
        return Number.isInteger(node.value) ? [Number(node.value), Number(node.value)] : undefined;
      case 'unary': {
        const range = node.operator === '-' ? this.of(node.operand, depth + 1) : undefined;
        return range ? [-range[1], -range[0]] : rangeOfType(type);
      }
      case 'binary':
        return this.#binary(node, depth + 1) ?? rangeOfType(type);
      case 'conditional':
        return union(this.of(node.whenTrue, depth + 1), this.of(node.whenFalse, depth + 1));
      case 'update':
        return isInteger(type) ? this.of(node.target, depth + 1) : undefined;
      case 'assign':
        return isInteger(type)
          ? union(
              this.of(node.target, depth + 1),
              node.operator ? [0, 0] : this.of(node.value, depth + 1),
            )
          : undefined;
    }
    if (!isInteger(type)) return undefined;
    const symbol = this.facts.symbols.get(node.kind === 'call' ? node.callee : node);
    if (symbol && symbol.kind !== 'class' && symbol.origin !== 'user') {
      if (/^(length|push|unshift|num[A-Z]\w*|width|height)$/.test(symbol.name)) return [0, FAR];
      if (/indexOf$/i.test(symbol.name)) return [-1, FAR];
      if (symbol.kind === 'field' && symbol.initial) return constantRange(symbol.initial);
    }
    const slot = this.facts.slotOf(node);
    return slot?.origin === 'user' ? this.#slot(slot, depth) : this.#anyValue(type);
  }

  /**
   * A value of which only the type is known. Unless the program writes out a limit, it is taken
   * not to lie within a small step of one, so that `n - 1` and `count++` stay as they are.
   */
  #anyValue(type: Type): Range {
    const [low, high] = rangeOfType(type)!;
    const margin = this.facts.mentionsLimits ? 0 : SMALL_STEP;
    return [low === 0 ? 0 : low + margin, high - margin];
  }

  #slot(slot: Variable | Member, depth: number): Range {
    let range = this.#slots.get(slot);
    if (range) return range;
    const unknown = this.#anyValue(slot.type);
    this.#slots.set(slot, unknown);
    if (slot.kind !== 'variable' && this.facts.untypedStores.has(slot.name)) return unknown;
    const starts: Range[] = slot.isConst && slot.writes.length > 0 ? [] : [[0, 0]];
    const directions = new Set<string>();
    for (const write of slot.writes) {
      if (this.#isSmallStep(write, depth + 1)) directions.add(write.operator[0]);
      else starts.push(this.#written(write, slot.type, depth + 1));
    }
    const [low, high] = starts.reduce((a, b) => union(a, b)!, starts[0] ?? [0, 0]);
    range = [directions.has('-') ? low - FAR : low, directions.has('+') ? high + FAR : high];
    if (!fits(range, slot.type)) range = union([low, high], unknown)!;
    this.#slots.set(slot, range);
    return range;
  }

  #isSmallStep({ operator, value }: Write, depth: number): boolean {
    if (!/^[-+]/.test(operator)) return false;
    const range = value ? this.of(value, depth) : [1, 1];
    return range !== undefined && range[0] >= 0 && range[1] <= SMALL_STEP;
  }

  #written({ operator, value }: Write, type: Type, depth: number): Range {
    if (operator) return /^[-+*/%]/.test(operator) ? this.#anyValue(type) : rangeOfType(type)!;
    const range = value && this.of(value, depth);
    if (range && fits(range, type)) return range;
    // A constant that wraps, such as -1 in a uint, lands at the very edge.
    return range && range[0] === range[1] ? rangeOfType(type)! : this.#anyValue(type);
  }

  #binary({ operator, left, right }: ast.Binary, depth: number): Range | undefined {
    const b = this.of(right, depth);
    if (operator === '&' && b && b[0] >= 0 && fits(b, INT)) return [0, b[1]];
    const a = this.of(left, depth);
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
}

function constantRange(node: ast.Expression): Range | undefined {
  const negated = node.kind === 'unary' ? constantRange(node.operand) : undefined;
  if (negated) return [-negated[0], -negated[0]];
  return node.kind === 'literal' ? [Number(node.value), Number(node.value)] : undefined;
}
