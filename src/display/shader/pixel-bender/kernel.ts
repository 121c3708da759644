// A Pixel Bender kernel as plain data: what `parse.ts` reads and `generate.ts` turns into WGSL.
//
// The machine has two banks of registers, floats and integers, of four cells each. It has no loops
// and no calls. An operation takes a target and a source, and leaves its result in the target.

import type { Metadata, ValueType } from '../program.js';
import type { Operation } from './operations.js';

export type Bank = 'float' | 'int';

/** Some cells of one bank. A matrix lists its cells column by column. */
export interface Operand {
  readonly bank: Bank;
  /** Four times the register, plus the channel. */
  readonly cells: readonly number[];
}

export type Instruction =
  | { kind: 'operate'; operation: Operation; target: Operand; source: Operand }
  | { kind: 'load'; target: Operand; value: number }
  | { kind: 'sample'; target: Operand; coord: Operand; image: number; isLinear: boolean }
  | { kind: 'select'; target: Operand; condition: Operand; whenTrue: Operand; whenFalse: Operand }
  | { kind: 'if'; condition: Operand }
  | { kind: 'else' | 'endIf' };

export interface KernelParameter {
  readonly name: string;
  readonly type: ValueType;
  readonly operand: Operand;
  readonly metadata: Metadata;
}

export interface KernelImage {
  readonly name: string;
  readonly channels: number;
  readonly metadata: Metadata;
}

export interface Kernel {
  /** Its name is among them. */
  readonly metadata: Metadata;
  readonly parameters: readonly KernelParameter[];
  /** A `sample` instruction names one by its place here. */
  readonly images: readonly KernelImage[];
  /** Where it wants the position of the pixel, if it does. */
  readonly coord: Operand | null;
  readonly output: Operand;
  /** Every `if` has its `endIf`. */
  readonly instructions: readonly Instruction[];
}
