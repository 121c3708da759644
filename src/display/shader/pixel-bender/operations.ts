// The operations of Pixel Bender's machine, each as WGSL expressions for the scalars of its result.

import type { Bank } from './kernel.js';

type Scalars = readonly string[];

export interface Operation {
  /** What both operands are read as. Left out, it is the bank of the target. */
  readonly reads?: Bank;
  /** What the result is. Left out, it is the same as what is read. */
  readonly gives?: Bank;
  /** Whether Flash refuses it on the integer bank. */
  readonly needsFloats?: boolean;
  /** Whether the result goes to the first integer register, and not to the target. */
  readonly compares?: boolean;
  /** Whether it makes sense for operands of so many cells. Left out, any will do. */
  fits?(target: number, source: number): boolean;
  /** A result that is shorter than the target leaves the other cells alone. */
  evaluate(target: Scalars, source: Scalars): string[];
}

/** Cell by cell. A source that is too short repeats its last cell. */
function each(scalar: (a: string, b: string) => string): Operation {
  return {
    evaluate: (target, source) => target.map((a, i) => scalar(a, source[i] ?? source.at(-1))),
  };
}

const onFloats = (operation: Operation): Operation => ({ ...operation, needsFloats: true });
const infix = (operator: string): Operation => each((a, b) => `${a} ${operator} ${b}`);
const unary = (name: string): Operation => onFloats(each((_, b) => `${name}(${b})`));
const binary = (name: string): Operation => each((a, b) => `${name}(${a}, ${b})`);
const bitwise = (operator: string): Operation => ({ ...infix(operator), reads: 'int' });
const convert = (reads: Bank): Operation => ({ ...each((_, b) => b), reads });

function compare(operator: string): Operation {
  const { evaluate } = each((a, b) => `i32(${a} ${operator} ${b})`);
  return { evaluate, gives: 'int', compares: true, fits: (target) => target <= 4 };
}

function compareWhole(operator: string, joint: string): Operation {
  const { evaluate } = each((a, b) => `(${a} ${operator} ${b})`);
  return {
    evaluate: (target, source) => [`i32(${evaluate(target, source).join(joint)})`],
    gives: 'int',
    compares: true,
  };
}

function reduceFlags(joint: string): Operation {
  return {
    reads: 'int',
    evaluate: (_, source) => [`i32(${source.map((b) => `(${b} != 0)`).join(joint)})`],
  };
}

const dot = (a: Scalars, b: Scalars): string => a.map((x, i) => `${x} * ${b[i]}`).join(' + ');
const length = (a: Scalars): string => `sqrt(${dot(a, a)})`;
const areAlike = (target: number, source: number): boolean => target === source;
const areVectorAndMatrix = (target: number, source: number): boolean => target ** 2 === source;

function columnsOf(matrix: Scalars): Scalars[] {
  const side = Math.sqrt(matrix.length);
  return Array.from({ length: side }, (_, i) => matrix.slice(i * side, (i + 1) * side));
}

function transform(matrix: Scalars, vector: Scalars): string[] {
  const columns = columnsOf(matrix);
  const row = (i: number): Scalars => columns.map((column) => column[i]);
  return vector.map((_, i) => dot(row(i), vector));
}

/** The operation that an opcode stands for, if it stands for one. */
export function operationFor(opcode: number): Operation | undefined {
  return (operations ??= listOperations())[opcode];
}

let operations: Record<number, Operation> | undefined;

/** The functions that begin with `twips_` are in pixel-bender.wgsl. */
function listOperations(): Record<number, Operation> {
  return {
    0x01: infix('+'),
    0x02: infix('-'),
    0x03: infix('*'),
    0x04: each((_, b) => `1 / ${b}`),
    0x05: infix('/'),
    0x06: onFloats(binary('twips_atan2')),
    0x07: onFloats(binary('twips_pow')),
    0x08: { ...binary('twips_mod'), reads: 'float' },
    0x09: binary('min'),
    0x0a: binary('max'),
    0x0b: onFloats(binary('step')),
    0x0c: unary('sin'),
    0x0d: unary('cos'),
    0x0e: unary('tan'),
    0x0f: unary('asin'),
    0x10: unary('acos'),
    0x11: unary('atan'),
    0x12: unary('exp'),
    0x13: unary('exp2'),
    0x14: unary('log'),
    0x15: unary('log2'),
    0x16: unary('sqrt'),
    0x17: unary('inverseSqrt'),
    0x18: each((_, b) => `abs(${b})`),
    0x19: unary('twips_sign'),
    0x1a: unary('floor'),
    0x1b: unary('ceil'),
    0x1c: unary('fract'),
    // Move.
    0x1d: each((_, b) => b),
    // Float to integer. Flash rounds half to even, where the language says to truncate.
    0x1e: { ...each((_, b) => `round(${b})`), reads: 'float' },
    // Integer to float.
    0x1f: convert('int'),
    // The source matrix times the target matrix.
    0x20: onFloats({
      fits: (target, source) => target === source && [4, 9, 16].includes(source),
      evaluate: (target, source) => columnsOf(target).flatMap((each) => transform(source, each)),
    }),
    // The target vector times the source matrix.
    0x21: onFloats({
      fits: areVectorAndMatrix,
      evaluate: (target, source) => columnsOf(source).map((column) => dot(target, column)),
    }),
    // The source matrix times the target vector.
    0x22: onFloats({
      fits: areVectorAndMatrix,
      evaluate: (target, source) => transform(source, target),
    }),
    // Normalise, length, distance, dot product and cross product.
    0x23: onFloats({ evaluate: (_, source) => source.map((b) => `${b} / ${length(source)}`) }),
    0x24: onFloats({ evaluate: (_, source) => [length(source)] }),
    0x25: onFloats({
      fits: areAlike,
      evaluate: (target, source) => [length(target.map((a, i) => `(${a} - ${source[i]})`))],
    }),
    0x26: onFloats({ fits: areAlike, evaluate: (target, source) => [dot(target, source)] }),
    0x27: onFloats({
      fits: (target, source) => target === 3 && source === 3,
      evaluate: (a, b) =>
        [1, 2, 0].map((i) => `${a[i]} * ${b[(i + 1) % 3]} - ${a[(i + 1) % 3]} * ${b[i]}`),
    }),
    0x28: compare('=='),
    0x29: compare('!='),
    0x2a: compare('<'),
    0x2b: compare('<='),
    // Not. Flash inverts every bit, so the opposite of true is not false.
    0x2c: { ...each((_, b) => `~${b}`), reads: 'int' },
    0x2d: bitwise('&'),
    0x2e: bitwise('|'),
    0x2f: bitwise('^'),
    // Float to boolean.
    0x37: { ...each((_, b) => `i32(${b} != 0)`), reads: 'float', gives: 'int' },
    // Boolean to float, which in Flash is always zero.
    0x38: { ...each(() => '0f'), reads: 'float' },
    // Integer to boolean and back. Both leave the number as it is.
    0x39: convert('int'),
    0x3a: convert('int'),
    // Whether whole vectors are equal, and unequal.
    0x3b: compareWhole('==', ' & '),
    0x3c: compareWhole('!=', ' | '),
    // Any and all.
    0x3d: reduceFlags(' | '),
    0x3e: reduceFlags(' & '),
  };
}
