import libraryCode from '../../../wgsl/filters/user-shader.wgsl?raw';
import coverCode from '../../../wgsl/pixels/cover.wgsl?raw';
import type { AffineLike } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import { SURFACE_FORMAT, type Surface } from '../surface.js';
import { createTable } from './kernels.js';
import { clearSurface } from './transfer.js';

export const MAX_INPUTS = 4;

/** A user's shader as plain WGSL. */
export interface UserProgram {
  /** Their lines come first, each where they wrote it. It defines `twips_loadParameters`. */
  readonly code: string;
  /** Turns the compiler's complaint about a place in `code` into an error for them. */
  explain(message: string, line: number, column: number): Error;
}

/** A picture for a shader to sample. Its texel is at coordinate * scale + offset. */
export interface UserInput {
  readonly pixels: Surface | Numbers | null;
  readonly scale: number;
  readonly offsetX: number;
  readonly offsetY: number;
  /** Its size in the shader's coordinates. */
  readonly width: number;
  readonly height: number;
}

export interface Numbers {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  readonly values: Float32Array<ArrayBuffer>;
}

export interface UserJob {
  readonly program: UserProgram;
  readonly parameters: Uint32Array<ArrayBuffer>;
  readonly inputs: readonly UserInput[];
  /** From the output's pixels to the shader's coordinates. */
  readonly toShader: AffineLike;
}

// The layout of `twips_Data`, in words.
const MATRIX_WORDS = 6;
const INPUT_WORDS = 10;
const HEADER_WORDS = MATRIX_WORDS + MAX_INPUTS * INPUT_WORDS;
/** The most compiled programs that a device keeps. */
const MAX_PROGRAMS = 64;

interface Compiled {
  readonly module: GPUShaderModule;
  /** Without and with inputs that are numbers. */
  readonly pipelines: GPURenderPipeline[];
  /** WebGPU says only later whether a shader compiles. */
  verdict: 'unknown' | 'good' | 'bad';
}

/** Compiles and runs users' shaders. One that fails is reported once, and draws nothing. */
export class UserShaders {
  readonly #gpu: Gpu;
  readonly #groupLayout: GPUBindGroupLayout;
  readonly #layout: GPUPipelineLayout;
  readonly #compiled = new Map<string, Compiled>();
  readonly #blank: Surface;
  #data: GPUBuffer;

  constructor(gpu: Gpu) {
    const visibility = GPUShaderStage.FRAGMENT;
    const textures = Array.from({ length: MAX_INPUTS }, (_, slot) => ({
      binding: slot + 1,
      visibility,
      texture: {},
    }));
    this.#gpu = gpu;
    this.#groupLayout = gpu.device.createBindGroupLayout({
      entries: [{ binding: 0, visibility, buffer: { type: 'read-only-storage' } }, ...textures],
    });
    this.#layout = gpu.device.createPipelineLayout({ bindGroupLayouts: [this.#groupLayout] });
    this.#blank = gpu.surfaces.borrow(1, 1);
    this.#data = createTable(gpu, 0);
  }

  compile(program: UserProgram): Compiled {
    const known = this.#compiled.get(program.code);
    if (known) return known;
    const { device } = this.#gpu;
    device.pushErrorScope('validation');
    const module = device.createShaderModule({ code: program.code + coverCode + libraryCode });
    const compiled: Compiled = { module, pipelines: [], verdict: 'unknown' };
    this.#pipeline(compiled, false);
    void judge(program, compiled, device.popErrorScope());
    if (this.#compiled.size === MAX_PROGRAMS) {
      this.#compiled.delete(this.#compiled.keys().next().value!);
    }
    this.#compiled.set(program.code, compiled);
    return compiled;
  }

  /** Evaluates a shader for every pixel of `output`. */
  run(output: Surface, job: UserJob): void {
    const gpu = this.#gpu;
    const compiled = this.compile(job.program);
    if (compiled.verdict === 'good') return this.#draw(output, job, compiled);
    clearSurface(gpu, output, 0);
    if (compiled.verdict === 'bad') return;
    // If it turns out bad, so will this draw, and `judge` has the better message.
    gpu.device.pushErrorScope('validation');
    this.#draw(output, job, compiled);
    gpu.device.popErrorScope().catch(() => {});
  }

  #pipeline({ module, pipelines }: Compiled, hasNumbers: boolean): GPURenderPipeline {
    return (pipelines[+hasNumbers] ??= this.#gpu.device.createRenderPipeline({
      layout: this.#layout,
      vertex: { module, entryPoint: 'twips_cover' },
      fragment: {
        module,
        entryPoint: 'twips_main',
        constants: hasNumbers ? { twips_hasNumbers: 1 } : {},
        targets: [{ format: SURFACE_FORMAT }],
      },
    }));
  }

  #draw(output: Surface, job: UserJob, compiled: Compiled): void {
    const gpu = this.#gpu;
    const hasNumbers = job.inputs.some(({ pixels }) => pixels && 'values' in pixels);
    const pipeline = this.#pipeline(compiled, hasNumbers);
    this.#upload(job);
    const textures = Array.from({ length: MAX_INPUTS }, (_, slot) => {
      const pixels = job.inputs[slot]?.pixels;
      const { view } = pixels && 'view' in pixels ? pixels : this.#blank;
      return { binding: slot + 1, resource: view };
    });
    const group = gpu.device.createBindGroup({
      layout: this.#groupLayout,
      entries: [{ binding: 0, resource: { buffer: this.#data } }, ...textures],
    });
    gpu.counts.passes++;
    gpu.counts.dispatches++;
    gpu.submit((encoder) => {
      const pass = encoder.beginRenderPass({
        colorAttachments: [{ view: output.view, loadOp: 'clear', storeOp: 'store' }],
      });
      pass.setScissorRect(0, 0, output.width, output.height);
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, group);
      pass.draw(3);
      pass.end();
    });
  }

  #upload({ parameters, inputs, toShader: { a, b, c, d, tx, ty } }: UserJob): void {
    const gpu = this.#gpu;
    const words = new Uint32Array(HEADER_WORDS + parameters.length);
    const floats = new Float32Array(words.buffer);
    floats.set([a, b, c, d, tx, ty]);
    words.set(parameters, HEADER_WORDS);

    const uploads: [number, Uint32Array<ArrayBuffer> | Float32Array<ArrayBuffer>][] = [[0, words]];
    let end = words.length;
    inputs.forEach(({ pixels, scale, offsetX, offsetY, width, height }, slot) => {
      const at = MATRIX_WORDS + slot * INPUT_WORDS;
      floats.set([scale, scale, offsetX, offsetY, width, height], at);
      if (pixels) words.set([pixels.width, pixels.height], at + 6);
      if (!pixels || !('values' in pixels)) return;
      words.set([pixels.channels, end - HEADER_WORDS], at + 8);
      uploads.push([end, pixels.values]);
      end += pixels.values.length;
    });

    if (end * 4 > this.#data.size) {
      gpu.destroyBuffer(this.#data);
      this.#data = createTable(gpu, end * 4);
    }
    for (const [start, data] of uploads) gpu.upload(this.#data, start, data);
  }
}

export function createUserShaders(gpu: Gpu): UserShaders {
  return new UserShaders(gpu);
}

async function judge(
  program: UserProgram,
  compiled: Compiled,
  outcome: Promise<GPUError | null>,
): Promise<void> {
  // Asked for at once, so that the answers come before the frame's work is done.
  const answers = Promise.all([outcome, compiled.module.getCompilationInfo()]);
  const [error, info] = await answers.catch(() => []);
  compiled.verdict = error ? 'bad' : 'good';
  if (!error) return;
  const first = info?.messages.find(({ type }) => type === 'error');
  reportError(program.explain((first ?? error).message, first?.lineNum ?? 0, first?.linePos ?? 0));
}
