import type { int, Untyped } from '../../lang/index.js';
import type { ByteArray } from '../../platform/utils/byte-array.js';
import { programOf, type Metadata, type Program } from './translate.js';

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
  /** Its scalars, a matrix's column by column. Null stands for the default. */
  value: Untyped[] | null = null;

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
  /** A `BitmapData`; or `channels` numbers a pixel, in an array or as a `ByteArray`'s floats. */
  input: Untyped = null;
  /** The width of an input that is numbers. */
  width: int = 0;
  /** The height of an input that is numbers. */
  height: int = 0;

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
 * A shader's parameters and inputs, each under the name that its source gives it.
 * @flash flash.display
 */
export class ShaderData {
  [name: string]: Untyped;
  /** @internal */
  readonly [PROGRAM]: Program;

  constructor(byteCode: string | ByteArray) {
    const program = (this[PROGRAM] = programOf(byteCode));
    program.inputs.forEach(({ name, channels, metadata }, index) => {
      const input = new ShaderInput();
      input[DECLARED] = { index, channels };
      define(this, name, annotated(input, { name, ...metadata }));
    });
    program.parameters.forEach(({ name, type, defaultValue, metadata }, index) => {
      const parameter = new ShaderParameter();
      parameter[DECLARED] = { index, type: type.name };
      parameter.value = [...defaultValue];
      const notes = { name, ...metadata, defaultValue: [...defaultValue] };
      define(this, name, annotated(parameter, notes));
    });
  }
}

/** Unlike an assignment, this is safe for any name. */
function define(object: object, name: string, value: unknown): void {
  Object.defineProperty(object, name, { value, enumerable: true, writable: true });
}

function annotated<T extends object>(object: T, metadata: Metadata): T {
  for (const [key, value] of Object.entries(metadata)) {
    if (!(key in object)) define(object, key, value);
  }
  return object;
}
