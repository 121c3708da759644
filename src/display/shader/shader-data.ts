import type { int, Untyped } from '../../lang/index.js';
import type { ByteArray } from '../../platform/utils/byte-array.js';
import type { Metadata, Program } from './program.js';
import { translate } from './translate.js';

/** The key under which a `ShaderData` keeps its program. */
export const PROGRAM: unique symbol = Symbol();
/** The key under which a parameter or an input keeps what the source declares of it. */
const DECLARED: unique symbol = Symbol();

/**
 * A value that a shader reads. What its declaration says of it, such as `defaultValue` and
 * `minValue`, is here too.
 * @flash flash.display
 */
export class ShaderParameter {
  [metadata: string]: Untyped;
  /** @internal */
  [DECLARED] = { index: 0, type: '' };
  #value: Untyped[] | null = null;

  /** Its scalars, a matrix's column by column. Those that are left out count as zero. */
  get value(): Untyped[] | null {
    return this.#value;
  }
  set value(value: Untyped[] | null) {
    this.#value = value ?? null;
  }

  /** Its place among the shader's parameters. */
  get index(): int {
    return this[DECLARED].index;
  }

  /** One of the `ShaderParameterType` values. */
  get type(): string {
    return this[DECLARED].type;
  }
}

/**
 * A picture that a shader samples.
 * @flash flash.display
 */
export class ShaderInput {
  [metadata: string]: Untyped;
  /** @internal */
  [DECLARED] = { index: 0, channels: 0 };
  #input: Untyped = null;
  #width = 0;
  #height = 0;

  /** A `BitmapData`; or `channels` numbers a pixel, in an array or as a `ByteArray`'s floats. */
  get input(): Untyped {
    return this.#input;
  }
  set input(value: Untyped) {
    this.#input = value ?? null;
  }

  /** The width of an input that is numbers. */
  get width(): int {
    return this.#width;
  }
  set width(value: int) {
    this.#width = value | 0;
  }

  /** The height of an input that is numbers. */
  get height(): int {
    return this.#height;
  }
  set height(value: int) {
    this.#height = value | 0;
  }

  /** How many numbers make a pixel. */
  get channels(): int {
    return this[DECLARED].channels;
  }

  /** Its place among the shader's inputs. */
  get index(): int {
    return this[DECLARED].index;
  }
}

/**
 * A shader's parameters and inputs, each under its own name, and a kernel's metadata.
 * @flash flash.display
 */
export class ShaderData {
  [name: string]: Untyped;
  /** @internal */
  readonly [PROGRAM]: Program;

  constructor(byteCode: string | ByteArray) {
    const program = (this[PROGRAM] = translate(byteCode));
    annotate(this, program.metadata);
    program.inputs.forEach(({ name, channels, metadata }, index) => {
      const input = new ShaderInput();
      input[DECLARED] = { index, channels };
      define(input, 'name', name);
      annotate(input, metadata);
      define(this, name, input);
    });
    program.parameters.forEach(({ name, type, defaultValue, metadata }, index) => {
      const parameter = new ShaderParameter();
      parameter[DECLARED] = { index, type: type.name };
      parameter.value = defaultValue && [...defaultValue];
      define(parameter, 'name', name);
      if (defaultValue) define(parameter, 'defaultValue', [...defaultValue]);
      annotate(parameter, metadata);
      define(this, name, parameter);
    });
  }
}

/** Unlike an assignment, this is safe for any name. */
function define(object: object, name: string, value: unknown): void {
  const permissions = { enumerable: true, writable: true, configurable: true };
  Object.defineProperty(object, name, { value, ...permissions });
}

/** Metadata never hides a member. */
function annotate(object: object, metadata: Metadata): void {
  for (const [key, value] of metadata) if (!(key in object)) define(object, key, value);
}
