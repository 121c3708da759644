// Takes the values that a program has given to a shader's parameters and inputs.

import type { Numbers } from '../../gpu/pixels/user-shader.js';
import { IMAGE } from '../../graphics/index.js';
import { ArgumentError, invalidParameter, numberedError, type Untyped } from '../../lang/index.js';
import { ByteArray, bytesOf } from '../../platform/utils/byte-array.js';
import type { PixelStore } from '../bitmap/pixel-store.js';
import { storeOf } from '../bitmap/store-of.js';
import { tame } from '../filters/parameters.js';
import type { Input, Parameter, Program } from './program.js';
import { PROGRAM, type ShaderData, type ShaderInput, ShaderParameter } from './shader-data.js';

/** So many floats fit WebGPU's default limits, for a binding and for a texture alike. */
export const MAX_NUMBERS = 1 << 24;

/** The scalars of all the parameters, a word each. */
export function readParameters(data: ShaderData): Uint32Array<ArrayBuffer> {
  const { parameters, language } = data[PROGRAM];
  const words = new Uint32Array(parameters.reduce((sum, { type }) => sum + type.count, 0));
  const floats = new Float32Array(words.buffer);
  const scalarsOf = language === 'wgsl' ? wgslScalars : kernelScalars;
  let at = 0;
  for (const parameter of parameters) {
    const scalars = scalarsOf(parameter, data[parameter.name]);
    (parameter.type.scalar === 'float' ? floats : words).set(scalars, at);
    at += scalars.length;
  }
  return words;
}

function wgslScalars({ name, type, defaultValue }: Parameter, holder: Untyped): number[] {
  const value = holder?.value ?? defaultValue;
  if (typeof holder !== 'object' || typeof value !== 'object' || !('length' in value)) {
    const example = `shader.data.${name}.value = [${defaultValue!.join(', ')}]`;
    throw new TypeError(`A shader parameter takes an array, as in ${example}.`);
  }
  const convert = { float: tame, int: Number, bool: (flag: unknown) => (flag ? 1 : 0) };
  return Array.from({ length: type.count }, (_, i) => convert[type.scalar](value[i]));
}

/**
 * Flash takes numbers alone, even for a `bool`. It gives the default to a parameter that the
 * program has replaced with something else.
 */
function kernelScalars({ name, type, defaultValue }: Parameter, holder: Untyped): number[] {
  const value = (holder instanceof ShaderParameter ? holder.value : defaultValue) ?? [];
  const refuse = (): never => {
    const cause = `The value of the shader parameter "${name}" must be an array of numbers.`;
    throw Object.defineProperty(invalidParameter(), 'cause', { value: cause });
  };
  if (typeof value !== 'object') refuse();
  return Array.from({ length: type.count }, (_, i) =>
    !(i in value) ? 0 : typeof value[i] === 'number' ? value[i] : refuse(),
  );
}

/** The inputs from `first` on. Null stands for one that is neither needed nor given. */
export function readInputs(data: ShaderData, first: number): (PixelStore | Numbers | null)[] {
  const program = data[PROGRAM];
  let room = MAX_NUMBERS;
  return program.inputs.slice(first).map((input) => {
    const holder: ShaderInput | undefined = data[input.name];
    const content = holder?.input;
    if (content == null && !input.isRequired) return null;
    if (content?.[IMAGE]) return storeOf(content);
    if (typeof content?.length !== 'number' || typeof content === 'string') {
      const text = `The Shader input ${input.name} is missing or an unsupported type.`;
      throw numberedError(ArgumentError, 2164, text);
    }
    const numbers = numbersOf(program, input, holder!, room);
    room -= numbers.values.length;
    return numbers;
  });
}

function numbersOf(
  program: Program,
  { name, channels }: Input,
  { input, width, height }: ShaderInput,
  room: number,
): Numbers {
  const count = width * height * channels;
  const available = input instanceof ByteArray ? input.length >>> 2 : input.length;
  if (!(width >= 1 && height >= 1 && available >= count)) {
    throw numberedError(ArgumentError, 2165, `The Shader input ${name} does not have enough data.`);
  }
  if (count > room) {
    throw new RangeError(`With ${name}, a Shader's inputs pass the limit of 16,777,216 numbers.`);
  }
  const values = new Float32Array(count);
  if (input instanceof ByteArray) {
    const { buffer, byteOffset } = bytesOf(input);
    const view = new DataView(buffer, byteOffset);
    const isLittle = isLittleEndian(program, input);
    for (let at = 0; at < count; at++) values[at] = view.getFloat32(4 * at, isLittle);
  } else {
    for (let at = 0; at < count; at++) values[at] = input[at];
  }
  return { width, height, channels, values };
}

/** Flash hands a kernel the memory as it is, whatever the array's `endian` says. */
export function isLittleEndian({ language }: Program, array: ByteArray): boolean {
  return language === 'pixelBender' || array.endian === 'littleEndian';
}
