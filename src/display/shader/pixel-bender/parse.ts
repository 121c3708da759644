// Reads a .pbj file, which is a run of records that each begin with an opcode.
//
//   A0, A2  metadata   type, key, value; of the parameter or image before it, or of the kernel
//   A1      parameter  direction, type, register (2 bytes), write mask, name
//   A3      image      number, channels, name
//   A4      name       length (2 bytes), text
//   A5      version    4 bytes
//
// An instruction takes eight bytes, and `select` sixteen:
//
//   opcode | target register (2) | write mask : 4, matrix : 2, size : 2 | source (4)
//   source = register (2) | swizzle, two bits a channel from the top | image number, or padding

import { MAX_INPUTS } from '../../../gpu/pixels/user-shader.js';
import { type Metadata, matrixType, type ValueType, vectorType } from '../program.js';
import type { Instruction, Kernel, KernelImage, KernelParameter, Operand } from './kernel.js';
import { operationFor } from './operations.js';
import { BytecodeReader } from './reader.js';

const NOTHING = 0x00;
const SAMPLE_NEAREST = 0x30;
const SAMPLE_LINEAR = 0x31;
const LOAD = 0x32;
const SELECT = 0x33;
const IF = 0x34;
const ELSE = 0x35;
const END_IF = 0x36;
const KERNEL_METADATA = 0xa0;
const PARAMETER = 0xa1;
const PARAMETER_METADATA = 0xa2;
const IMAGE = 0xa3;
const NAME = 0xa4;
const VERSION = 0xa5;

/** Any other direction is an input. */
const OUTPUT = 2;
const STRING_TYPE = 0x0c;
const INTEGER_BANK = 0x8000;
/** The input through which `outCoord()` arrives. */
const COORD_NAME = '_OutCoord';

/** Throws Flash's #2030 if the bytes end too soon, and its #2004 for any other damage. */
export function parseKernel(bytes: Uint8Array): Kernel {
  return new Parser(bytes).parse();
}

class Parser {
  readonly #reader: BytecodeReader;
  readonly #kernelMetadata: Metadata = new Map([['name', '']]);
  /** Where metadata goes next. */
  #metadata = this.#kernelMetadata;
  readonly #parameters: KernelParameter[] = [];
  readonly #images: KernelImage[] = [];
  /** The number by which instructions know each image. */
  readonly #imageNumbers: number[] = [];
  #coord: Operand | null = null;
  #output: Operand | null = null;
  readonly #instructions: Instruction[] = [];
  /** For each `if` that is open, whether its `else` has come. */
  readonly #branches: boolean[] = [];

  constructor(bytes: Uint8Array) {
    this.#reader = new BytecodeReader(bytes);
  }

  parse(): Kernel {
    const reader = this.#reader;
    for (let opcode; (opcode = reader.opcode()) !== null;) {
      if (opcode === KERNEL_METADATA || opcode === PARAMETER_METADATA) this.#readMetadatum();
      else if (opcode === PARAMETER) this.#readParameter();
      else if (opcode === IMAGE) this.#readImage();
      else if (opcode === NAME) this.#kernelMetadata.set('name', reader.text(reader.uint16()));
      else if (opcode === VERSION) reader.skip(4);
      else if (opcode === NOTHING) reader.skip(7);
      else this.#instructions.push(this.#readInstruction(opcode));
    }
    if (this.#branches.length > 0) reader.fail('an "if" never ends');
    return {
      metadata: this.#kernelMetadata,
      parameters: this.#parameters,
      images: this.#images,
      coord: this.#coord,
      output: this.#output ?? reader.fail('the kernel has no output'),
      instructions: this.#instructions,
    };
  }

  #readMetadatum(): void {
    const reader = this.#reader;
    const code = reader.uint8();
    const key = reader.string();
    if (code === STRING_TYPE) return void this.#metadata.set(key, reader.string());
    const { name, scalar, count } = this.#typeOf(code);
    const read = (): number => (scalar === 'float' ? reader.float() : reader.int16());
    const values = Array.from({ length: count }, read);
    // A kernel's `version` is a plain number, but a parameter's `minValue` is an array.
    const isPlain = name === 'int' && this.#metadata === this.#kernelMetadata;
    this.#metadata.set(key, isPlain ? values[0] : values);
  }

  #readParameter(): void {
    const reader = this.#reader;
    const [direction, code] = [reader.uint8(), reader.uint8()];
    const [register, mask, name] = [reader.uint16(), reader.uint8(), reader.string()];
    const type = this.#typeOf(code);
    const isMatrix = type.name.startsWith('matrix');
    const operand = isMatrix ? matrixAt(register, type.count ** 0.5) : this.#masked(register, mask);
    const metadata = (this.#metadata = new Map());
    if (direction === OUTPUT) this.#output = operand;
    else if (name === COORD_NAME) this.#coord = operand;
    else this.#parameters.push({ name, type, operand, metadata });
  }

  #readImage(): void {
    const reader = this.#reader;
    const [number, channels, name] = [reader.uint8(), reader.uint8(), reader.string()];
    if (channels < 1 || channels > 4) reader.fail(`an image has ${channels} channels`);
    if (this.#images.length === MAX_INPUTS) reader.fail(`there are over ${MAX_INPUTS} images`);
    this.#imageNumbers.push(number);
    this.#images.push({ name, channels, metadata: (this.#metadata = new Map()) });
  }

  #readInstruction(opcode: number): Instruction {
    switch (opcode) {
      case LOAD:
        return this.#readLoad();
      case SAMPLE_NEAREST:
      case SAMPLE_LINEAR:
        return this.#readSample(opcode === SAMPLE_LINEAR);
      case SELECT:
        return this.#readSelect();
      case IF:
        this.#reader.skip(3);
        this.#branches.push(false);
        return { kind: 'if', condition: this.#readCondition() };
      case ELSE:
        this.#reader.skip(7);
        if (this.#branches.pop() !== false) this.#reader.fail('an "else" has no "if"');
        this.#branches.push(true);
        return { kind: 'else' };
      case END_IF:
        this.#reader.skip(7);
        if (this.#branches.pop() === undefined) this.#reader.fail('an "end" has no "if"');
        return { kind: 'endIf' };
      default:
        return this.#readOperation(opcode);
    }
  }

  #readOperation(opcode: number): Instruction {
    const reader = this.#reader;
    const name = `opcode 0x${opcode.toString(16)}`;
    const operation = operationFor(opcode) ?? reader.fail(`${name} is unknown`);
    const { target, form } = this.#readTarget();
    const source = this.#readSource(form);
    if (operation.needsFloats && (target.bank === 'int' || source.bank === 'int')) {
      reader.fail(`${name} takes no integers`);
    }
    if (operation.fits?.(target.cells.length, source.cells.length) === false) {
      reader.fail(`the operands of ${name} have the wrong sizes`);
    }
    return { kind: 'operate', operation, target, source };
  }

  #readLoad(): Instruction {
    const { target } = this.#readTarget();
    const value = target.bank === 'float' ? this.#reader.float() : this.#reader.int32();
    return { kind: 'load', target, value };
  }

  #readSample(isLinear: boolean): Instruction {
    const reader = this.#reader;
    const { target } = this.#readTarget();
    const coord = swizzled(reader.uint16(), reader.uint8(), 2);
    const image = this.#imageNumbers.indexOf(reader.uint8());
    if (image < 0) reader.fail('it samples an image that is not declared');
    return { kind: 'sample', target, coord, image, isLinear };
  }

  #readSelect(): Instruction {
    const { target, form } = this.#readTarget();
    const condition = this.#readCondition();
    const [whenTrue, whenFalse] = [this.#readSource(form), this.#readSource(form)];
    if (whenTrue.bank !== target.bank || whenFalse.bank !== target.bank) {
      this.#reader.fail('a "select" mixes floats and integers');
    }
    return { kind: 'select', target, condition, whenTrue, whenFalse };
  }

  #readCondition(): Operand {
    const condition = this.#readSource(0);
    if (condition.bank === 'float') this.#reader.fail('a condition is a float');
    return condition;
  }

  /** `form` is the four bits that give the shape of the sources. */
  #readTarget(): { target: Operand; form: number } {
    const [register, bits] = [this.#reader.uint16(), this.#reader.uint8()];
    const [mask, form] = [bits >> 4, bits & 15];
    const isMatrix = mask === 0 && sideOf(form) > 1;
    const target = isMatrix ? matrixAt(register, sideOf(form)) : this.#masked(register, mask);
    return { target, form };
  }

  #readSource(form: number): Operand {
    const [register, swizzle] = [this.#reader.uint16(), this.#reader.uint8()];
    this.#reader.skip(1);
    if (sideOf(form) > 1) return matrixAt(register, sideOf(form));
    return swizzled(register, swizzle, (form & 3) + 1);
  }

  #masked(register: number, mask: number): Operand {
    const channels = [0, 1, 2, 3].filter((channel) => mask & (8 >> channel));
    if (channels.length === 0) this.#reader.fail('a write mask is empty');
    return operandAt(register, channels);
  }

  #typeOf(code: number): ValueType {
    if (code >= 0x01 && code <= 0x04) return vectorType('float', code);
    if (code >= 0x05 && code <= 0x07) return matrixType(code - 0x03);
    if (code >= 0x08 && code <= 0x0b) return vectorType('int', code - 0x07);
    if (code >= 0x0d && code <= 0x10) return vectorType('bool', code - 0x0c);
    return this.#reader.fail(`type 0x${code.toString(16)} is unknown`);
  }
}

/** The side of the matrices that an instruction works on; 1 if it works on vectors. */
function sideOf(form: number): number {
  return (form >> 2) + 1;
}

function operandAt(register: number, offsets: number[]): Operand {
  const first = (register & ~INTEGER_BANK) * 4;
  return {
    bank: register & INTEGER_BANK ? 'int' : 'float',
    cells: offsets.map((offset) => first + offset),
  };
}

function swizzled(register: number, swizzle: number, size: number): Operand {
  const channels = Array.from({ length: size }, (_, i) => (swizzle >> (6 - 2 * i)) & 3);
  return operandAt(register, channels);
}

/** Each column has a register of its own, except that a 2 by 2 matrix fits into one. */
function matrixAt(register: number, side: number): Operand {
  const stride = side === 2 ? 2 : 4;
  const offsetOf = (_: unknown, i: number): number => Math.floor(i / side) * stride + (i % side);
  return operandAt(register, Array.from({ length: side * side }, offsetOf));
}
