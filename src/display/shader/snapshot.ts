import type { Gpu, Surface } from '../../gpu/index.js';
import {
  createUserShaders,
  type Numbers,
  type UserInput,
  type UserJob,
  type Variant,
} from '../../gpu/pixels/user-shader.js';
import { ArgumentError, numberedError } from '../../lang/index.js';
import type { PixelStore } from '../bitmap/pixel-store.js';
import { readInputs, readParameters } from './arguments.js';
import type { Program } from './program.js';
import { PROGRAM, type ShaderData } from './shader-data.js';

/** For each use of a shader: how many inputs it supplies itself, and a Pixel Bender kernel's edge. */
const USES = {
  fill: { supplies: 0, edge: 'nearest' },
  job: { supplies: 0, edge: 'nearest' },
  filter: { supplies: 1, edge: 'transparent' },
  blend: { supplies: 2, edge: 'blend' },
} as const;

/** What differs from one run of a snapshot to the next. */
export interface Run extends Pick<UserJob, 'toShader' | 'floats'> {
  /** The first inputs, where the use supplies them. */
  readonly supplied?: readonly UserInput[];
  readonly isOpaque?: boolean;
}

/** A shader with the values that its parameters had at one moment. Its bitmaps stay live. */
export class Snapshot {
  readonly program: Program;
  readonly images: PixelStore[];
  readonly #edge: Variant['edge'];
  readonly #parameters: Uint32Array<ArrayBuffer>;
  readonly #inputs: (PixelStore | Numbers | null)[];

  constructor(data: ShaderData, use: keyof typeof USES) {
    const program = (this.program = data[PROGRAM]);
    const { supplies, edge } = USES[use];
    if (program.outputChannels < 3) {
      const text = 'The Shader output type is not compatible for this operation.';
      throw numberedError(ArgumentError, 2162, text);
    }
    if (program.inputs.length < supplies) {
      const text = 'The Shader does not have the required number of inputs for this operation.';
      throw numberedError(ArgumentError, 2167, text);
    }
    this.#edge = program.language === 'wgsl' && edge === 'nearest' ? 'transparent' : edge;
    this.#parameters = readParameters(data);
    this.#inputs = readInputs(data, supplies);
    this.images = this.#inputs.filter(
      (input): input is PixelStore => !!input && 'version' in input,
    );
  }

  /** Evaluates the shader for every pixel of `output`. */
  run(gpu: Gpu, output: Surface, { supplied = [], isOpaque = false, ...placing }: Run): void {
    const { program } = this;
    const given = this.#inputs.map((input) => {
      const pixels =
        !input || 'values' in input ? input : input.disposed ? null : input.surface(gpu);
      return unscaled(pixels);
    });
    gpu.part(createUserShaders).run(output, {
      ...placing,
      program,
      variant: { edge: this.#edge, isPremultiplied: program.language === 'pixelBender', isOpaque },
      parameters: this.#parameters,
      inputs: [...supplied, ...given],
    });
  }
}

/** An input with one texel to a unit of the shader's coordinates. */
export function unscaled(pixels: UserInput['pixels']): UserInput {
  const { width = 0, height = 0 } = pixels ?? {};
  return { pixels, scale: 1, offsetX: 0, offsetY: 0, width, height };
}
