// What the two languages of shaders are translated to.

import type { UserProgram } from '../../gpu/pixels/user-shader.js';

export type Scalar = 'float' | 'int' | 'bool';

/** The type of a parameter. */
export interface ValueType {
  readonly scalar: Scalar;
  /** How many scalars it has. */
  readonly count: number;
  /** Its `ShaderParameterType`. */
  readonly name: string;
}

export function vectorType(scalar: Scalar, count: number): ValueType {
  return { scalar, count, name: count > 1 ? scalar + count : scalar };
}

export function matrixType(side: number): ValueType {
  return { scalar: 'float', count: side * side, name: `matrix${side}x${side}` };
}

/** Notes on a shader, a parameter or an input, such as `description` and `minValue`. */
export type Metadata = Map<string, string | number | (number | boolean)[]>;

export interface Parameter {
  readonly name: string;
  readonly type: ValueType;
  readonly defaultValue: readonly (number | boolean)[] | null;
  readonly metadata: Metadata;
}

export interface Input {
  readonly name: string;
  readonly channels: number;
  /** Whether it is an error to run the shader without it. */
  readonly isRequired: boolean;
  readonly metadata: Metadata;
}

export interface Program extends UserProgram {
  /** Pixel Bender kernels get Flash's treatment of values, edges and alpha, quirks included. */
  readonly language: 'wgsl' | 'pixelBender';
  readonly metadata: Metadata;
  readonly parameters: readonly Parameter[];
  readonly inputs: readonly Input[];
  readonly outputChannels: number;
}
