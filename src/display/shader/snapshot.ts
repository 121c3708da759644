import type { Gpu, Surface } from '../../gpu/index.js';
import { createUserShaders, type Numbers, type UserInput } from '../../gpu/pixels/user-shader.js';
import { IMAGE, type AffineLike } from '../../graphics/index.js';
import { ArgumentError, numberedError } from '../../lang/index.js';
import { ByteArray, bytesOf } from '../../platform/utils/byte-array.js';
import type { PixelStore } from '../bitmap/pixel-store.js';
import { storeOf } from '../bitmap/store-of.js';
import { tame } from '../filters/parameters.js';
import { PROGRAM, type ShaderData, type ShaderInput } from './shader-data.js';
import type { Input, Parameter, Program } from './translate.js';

/** With four such inputs, a shader's data still fits WebGPU's default limit for a binding. */
const MAX_NUMBERS = 1 << 22;

/** A shader with the values that its parameters had at one moment. Its bitmaps stay live. */
export class Snapshot {
  readonly images: PixelStore[];
  readonly #program: Program;
  readonly #parameters: Uint32Array<ArrayBuffer>;
  readonly #inputs: (PixelStore | Numbers)[];

  /** A filter leaves out the first input, and supplies it for each run. */
  constructor(data: ShaderData, firstInput: 0 | 1) {
    const program = (this.#program = data[PROGRAM]);
    this.#parameters = wordsOf(program.parameters, data);
    this.#inputs = program.inputs
      .slice(firstInput)
      .map((input) => contentOf(input, data[input.name]));
    this.images = this.#inputs.filter((input): input is PixelStore => !('values' in input));
  }

  /** Evaluates the shader for every pixel of `output`. */
  run(gpu: Gpu, output: Surface, toShader: AffineLike, source?: UserInput): void {
    const inputs = this.#inputs.map((input): UserInput => {
      const pixels = 'values' in input ? input : input.disposed ? null : input.surface(gpu);
      return { pixels, scale: 1, offsetX: 0, offsetY: 0, width: input.width, height: input.height };
    });
    if (source) inputs.unshift(source);
    const job = { program: this.#program, parameters: this.#parameters, inputs, toShader };
    gpu.part(createUserShaders).run(output, job);
  }
}

function wordsOf(parameters: readonly Parameter[], data: ShaderData): Uint32Array<ArrayBuffer> {
  const words = new Uint32Array(parameters.reduce((sum, { type }) => sum + type.count, 0));
  const floats = new Float32Array(words.buffer);
  let at = 0;
  for (const { name, type, defaultValue } of parameters) {
    const value = data[name]?.value ?? defaultValue;
    if (typeof data[name] !== 'object' || typeof value !== 'object' || !('length' in value)) {
      const example = `shader.data.${name}.value = [${defaultValue.join(', ')}]`;
      throw new TypeError(`A shader parameter takes an array, as in ${example}.`);
    }
    for (let index = 0; index < type.count; index++, at++) {
      if (type.scalar === 'float') floats[at] = tame(value[index]);
      else words[at] = type.scalar === 'int' ? value[index] : Number(Boolean(value[index]));
    }
  }
  return words;
}

function contentOf({ name, channels }: Input, holder: ShaderInput): PixelStore | Numbers {
  const input = holder?.input;
  if (input?.[IMAGE]) return storeOf(input);
  if (typeof input?.length !== 'number' || typeof input === 'string') {
    throw numberedError(
      ArgumentError,
      2164,
      `The Shader input ${name} is missing or an unsupported type.`,
    );
  }
  const width = holder.width | 0;
  const height = holder.height | 0;
  const count = width * height * channels;
  const available = input instanceof ByteArray ? input.length >>> 2 : input.length;
  if (width < 1 || height < 1 || available < count) {
    throw numberedError(ArgumentError, 2165, `The Shader input ${name} does not have enough data.`);
  }
  if (count > MAX_NUMBERS) {
    throw new RangeError(`The Shader input ${name} is beyond the limit of 4,194,304 numbers.`);
  }
  const values = new Float32Array(count);
  if (input instanceof ByteArray) {
    const { buffer, byteOffset } = bytesOf(input);
    const view = new DataView(buffer, byteOffset);
    const little = input.endian === 'littleEndian';
    for (let at = 0; at < count; at++) values[at] = view.getFloat32(4 * at, little);
  } else {
    for (let at = 0; at < count; at++) values[at] = input[at];
  }
  return { width, height, channels, values };
}
