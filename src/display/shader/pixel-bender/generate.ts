// Writes a kernel as WGSL. Each cell becomes a scalar variable, since WGSL cannot assign to a
// swizzle, and drivers scalarise anyway. Only numbers pass from the bytecode into the code: no
// name or other text of the kernel's does.

import libraryCode from '../../../../wgsl/filters/pixel-bender.wgsl?raw';
import type { Bank, Instruction, Kernel, Operand } from './kernel.js';

const TYPES = { float: 'f32', int: 'i32' };
/** Where comparisons leave their results. */
const FLAGS: Operand = { bank: 'int', cells: [0, 1, 2, 3] };

/** WGSL that defines `evaluatePixel` and `twips_loadParameters`. */
export function generateWgsl(kernel: Kernel): string {
  return new Generator().generate(kernel);
}

/**
 * An `if` that is open. Each run of instructions is guarded by one flag that stands for all the
 * conditions around it, because a long chain of `else if` nests deeper than WGSL allows.
 */
interface Branch {
  readonly outerGuard: string;
  readonly condition: string;
}

class Generator {
  readonly #declarations = new Map<string, string>();
  readonly #lines: string[] = [];
  readonly #branches: Branch[] = [];
  #guard = 'true';
  #nameCount = 0;

  generate({ parameters, coord, output, instructions }: Kernel): string {
    let word = 0;
    for (const { type, operand } of parameters) {
      const bank = type.scalar === 'float' ? 'float' : 'int';
      const reads = Array.from({ length: type.count }, () => `twips_${bank}(${word++}u)`);
      this.#assign(operand, reads, bank);
    }
    if (coord) this.#assign(coord, ['coord.x', 'coord.y'], 'float');
    for (const instruction of instructions) this.#add(instruction);
    const color = this.#read(output, 'float');
    const channels = ['0', '0', '0', '1'].map((missing, i) => color[i] ?? missing);
    return [
      'fn evaluatePixel(coord: vec2f) -> vec4f {',
      ...this.#declarations.values(),
      ...this.#lines,
      `return vec4f(${channels.join(', ')});`,
      '}',
      'fn twips_loadParameters() {}',
      libraryCode,
    ].join('\n');
  }

  #add(instruction: Instruction): void {
    switch (instruction.kind) {
      case 'operate': {
        const { operation, target, source } = instruction;
        const { reads = target.bank, gives = reads, compares } = operation;
        const result = operation.evaluate(this.#read(target, reads), this.#read(source, reads));
        return this.#assign(compares ? FLAGS : target, result, gives);
      }
      case 'load': {
        const { target, value } = instruction;
        const literal = target.bank === 'int' ? `i32(${value})` : floatLiteral(value);
        return this.#assign(target, Array(target.cells.length).fill(literal), target.bank);
      }
      case 'sample': {
        const { target, coord, image, isLinear } = instruction;
        const at = `vec2f(${this.#read(coord, 'float').join(', ')})`;
        const color = this.#let(
          `sample${isLinear ? 'Linear' : 'Nearest'}(Image(${image}u), ${at})`,
        );
        const channels = [...'rgba'].map((channel) => `${color}.${channel}`);
        return this.#assign(target, channels, 'float');
      }
      case 'select': {
        const { target, condition, whenTrue, whenFalse } = instruction;
        const [yes, no] = [this.#read(whenTrue), this.#read(whenFalse)];
        // Unlike `if`, this takes only 1 for true.
        const choices = yes.map(
          (_, i) => `select(${no[i]}, ${yes[i]}, ${this.#read(condition)} == 1)`,
        );
        return this.#assign(target, choices, target.bank);
      }
      case 'if': {
        this.#endRun();
        const condition = this.#let(`${this.#read(instruction.condition)} != 0`);
        this.#branches.push({ outerGuard: this.#guard, condition });
        return this.#beginRun(this.#let(`${this.#guard} & ${condition}`));
      }
      case 'else': {
        this.#endRun();
        const { outerGuard, condition } = this.#branches.at(-1)!;
        return this.#beginRun(this.#let(`${outerGuard} & !${condition}`));
      }
      case 'endIf':
        this.#endRun();
        return this.#beginRun(this.#branches.pop()!.outerGuard);
    }
  }

  #beginRun(guard: string): void {
    this.#guard = guard;
    if (this.#branches.length > 0) this.#lines.push(`if (${guard}) {`);
  }

  #endRun(): void {
    if (this.#branches.length > 0) this.#lines.push('}');
  }

  /** The variables of an operand, converted if `as` is the other bank. */
  #read({ bank, cells }: Operand, as: Bank = bank): string[] {
    return cells.map((cell) => converted(this.#variable(bank, cell), bank, as));
  }

  /** Sets as many cells as there are values for. */
  #assign({ bank, cells }: Operand, values: string[], from: Bank): void {
    const wanted = values.slice(0, cells.length).map((value) => converted(value, from, bank));
    // A later value may read a cell that an earlier one replaces.
    const ready = wanted.length > 1 ? wanted.map((value) => this.#let(value)) : wanted;
    ready.forEach((value, i) => this.#lines.push(`${this.#variable(bank, cells[i])} = ${value};`));
  }

  #variable(bank: Bank, cell: number): string {
    const name = `${bank[0]}${cell >> 2}${'xyzw'[cell & 3]}`;
    this.#declarations.set(name, `var ${name}: ${TYPES[bank]};`);
    return name;
  }

  #let(expression: string): string {
    const name = `t${this.#nameCount++}`;
    this.#lines.push(`let ${name} = ${expression};`);
    return name;
  }
}

function converted(expression: string, from: Bank, to: Bank): string {
  return from === to ? expression : `${TYPES[to]}(${expression})`;
}

/** WGSL has no literal for infinity or NaN, and refuses a constant that makes one. */
function floatLiteral(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0f' : `${value}f`;
  const [bits] = new Uint32Array(Float32Array.of(value).buffer);
  return `twips_fromBits(${bits}u)`;
}
