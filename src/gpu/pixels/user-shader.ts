import libraryCode from '../../../wgsl/filters/user-shader.wgsl?raw';
import coverCode from '../../../wgsl/pixels/cover-viewport.wgsl?raw';
import type { AffineLike } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import { SURFACE_FORMAT, type Surface } from '../surface.js';
import type { BufferRange } from '../upload-ring.js';
import { clearSurface } from './transfer.js';

/** WebGPU's default limit for the textures of a shader. */
export const MAX_INPUTS = 16;

/** A user's shader as plain WGSL. */
export interface UserProgram {
  /** Their lines come first, each where they wrote it. It defines `twips_loadParameters`. */
  readonly code: string;
  readonly inputs: readonly unknown[];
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

/** What a sample beyond an input's edge gives. Under `blend`, inputs 0 and 1 have only one pixel. */
const EDGES = ['transparent', 'nearest', 'blend'] as const;

/** What a pipeline is specialised for. Each is an `override` in user-shader.wgsl. */
export interface Variant {
  readonly edge: (typeof EDGES)[number];
  /** Whether the shader takes and gives premultiplied colour. */
  readonly isPremultiplied: boolean;
  /** Whether the output has to be opaque. */
  readonly isOpaque: boolean;
}

export interface UserJob {
  readonly program: UserProgram;
  readonly variant: Variant;
  readonly parameters: Uint32Array<ArrayBuffer>;
  readonly inputs: readonly UserInput[];
  /** From the output's pixels, or those of `floats`, to the shader's coordinates. */
  readonly toShader: AffineLike;
  /** Makes each texel of the output the bits of one float, of a picture of this shape. */
  readonly floats?: { readonly width: number; readonly channels: number };
}

const PLAIN: Variant = { edge: 'transparent', isPremultiplied: false, isOpaque: false };

// The layout of `twips_Data`, in words.
const MATRIX_WORDS = 6;
const HEADER_WORDS = 8;
const INPUT_WORDS = 10;
/** The most compiled programs that a device keeps. */
const MAX_PROGRAMS = 64;

interface Compiled {
  readonly module: GPUShaderModule;
  readonly groupLayout: GPUBindGroupLayout;
  readonly pipelines: Map<string, GPURenderPipeline>;
  /** WebGPU says only later whether a shader compiles. */
  verdict: 'unknown' | 'good' | 'bad';
}

/** Compiles and runs users' shaders. One that fails is reported once, and draws nothing. */
export class UserShaders {
  readonly #gpu: Gpu;
  readonly #compiled = new Map<string, Compiled>();
  readonly #blank: Surface;

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#blank = gpu.surfaces.borrow(1, 1);
  }

  /** `constants` are those of the pipeline that is likely to be wanted first. */
  compile(program: UserProgram, constants: Constants = constantsOf(PLAIN)): Compiled {
    const slots = slotCountOf(program);
    const key = slots + program.code;
    const known = this.#compiled.get(key);
    if (known) return known;
    const { device } = this.#gpu;
    device.pushErrorScope('validation');
    const code = program.code + coverCode + libraryCode + texturesCode(slots);
    const compiled: Compiled = {
      module: device.createShaderModule({ code }),
      groupLayout: createGroupLayout(device, slots),
      pipelines: new Map(),
      verdict: 'unknown',
    };
    this.#pipeline(compiled, constants);
    void judge(program, compiled, device.popErrorScope());
    if (this.#compiled.size === MAX_PROGRAMS) {
      this.#compiled.delete(this.#compiled.keys().next().value!);
    }
    this.#compiled.set(key, compiled);
    return compiled;
  }

  /** Evaluates a shader for every pixel of `output`. */
  run(output: Surface, job: UserJob): void {
    const gpu = this.#gpu;
    const hasNumbers = job.inputs.some(({ pixels }) => pixels && 'values' in pixels);
    const constants = constantsOf(job.variant, hasNumbers, job.floats?.channels);
    const compiled = this.compile(job.program, constants);
    if (compiled.verdict === 'good') return this.#draw(output, job, compiled, constants);
    clearSurface(gpu, output, 0);
    if (compiled.verdict === 'bad') return;
    // If it turns out bad, so will this draw, and `judge` has the better message. It gets a
    // submit of its own, since a bad command takes all that share one with it.
    gpu.flush();
    gpu.device.pushErrorScope('validation');
    this.#draw(output, job, compiled, constants);
    gpu.flush();
    gpu.device.popErrorScope().catch(() => {});
  }

  #pipeline({ module, groupLayout, pipelines }: Compiled, constants: Constants): GPURenderPipeline {
    const { device } = this.#gpu;
    const key = Object.values(constants).join();
    const pipeline =
      pipelines.get(key) ??
      device.createRenderPipeline({
        layout: device.createPipelineLayout({ bindGroupLayouts: [groupLayout] }),
        vertex: { module, entryPoint: 'twips_cover' },
        fragment: {
          module,
          entryPoint: 'twips_main',
          constants,
          targets: [{ format: SURFACE_FORMAT }],
        },
      });
    pipelines.set(key, pipeline);
    return pipeline;
  }

  #draw(output: Surface, job: UserJob, compiled: Compiled, constants: Constants): void {
    const gpu = this.#gpu;
    const pipeline = this.#pipeline(compiled, constants);
    const data = this.#upload(output, job);
    const textures = Array.from({ length: slotCountOf(job.program) }, (_, slot) => {
      const pixels = job.inputs[slot]?.pixels;
      const { view } = pixels && 'view' in pixels ? pixels : this.#blank;
      return { binding: slot + 1, resource: view };
    });
    const group = gpu.device.createBindGroup({
      layout: compiled.groupLayout,
      entries: [{ binding: 0, resource: data }, ...textures],
    });
    gpu.counts.dispatches++;
    const pass = gpu.beginRender(output.view);
    pass.setScissorRect(0, 0, output.width, output.height);
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, group);
    pass.draw(3);
    pass.end();
  }

  #upload(output: Surface, job: UserJob): BufferRange {
    const { parameters, inputs } = job;
    const { a, b, c, d, tx, ty } = job.toShader;
    const firstWord = HEADER_WORDS + slotCountOf(job.program) * INPUT_WORDS;
    const numberCount = inputs.reduce(
      (sum, { pixels }) => sum + (pixels && 'values' in pixels ? pixels.values.length : 0),
      0,
    );
    // A binding must hold at least one of `words`, padded to the alignment of the whole.
    const words = new Uint32Array(firstWord + parameters.length + numberCount + 2);
    const floats = new Float32Array(words.buffer);
    floats.set([a, b, c, d, tx, ty]);
    words.set([output.width, job.floats?.width ?? 0], MATRIX_WORDS);
    words.set(parameters, firstWord);

    let end = firstWord + parameters.length;
    inputs.forEach(({ pixels, scale, offsetX, offsetY, width, height }, slot) => {
      const at = HEADER_WORDS + slot * INPUT_WORDS;
      floats.set([scale, scale, offsetX, offsetY, width, height], at);
      if (pixels) words.set([pixels.width, pixels.height], at + 6);
      if (!pixels || !('values' in pixels)) return;
      words.set([pixels.channels, end - firstWord], at + 8);
      floats.set(pixels.values, end);
      end += pixels.values.length;
    });
    this.#gpu.makeRoom(words.length);
    return this.#gpu.uploads.stage(words);
  }
}

export function createUserShaders(gpu: Gpu): UserShaders {
  return new UserShaders(gpu);
}

type Constants = Record<string, number>;

function constantsOf(variant: Variant, hasNumbers = false, floatChannels = 0): Constants {
  return {
    twips_edge: EDGES.indexOf(variant.edge),
    twips_isPremultiplied: +variant.isPremultiplied,
    twips_isOpaque: +variant.isOpaque,
    twips_hasNumbers: +hasNumbers,
    twips_floatChannels: floatChannels,
  };
}

/** WGSL has no array of length zero. */
function slotCountOf(program: UserProgram): number {
  return Math.max(1, program.inputs.length);
}

/** WGSL has no array of textures either, so each gets a binding and a `case` of its own. */
function texturesCode(count: number): string {
  let bindings = '';
  let cases = '';
  for (let slot = 0; slot < count; slot++) {
    const name = `twips_texture${slot}`;
    bindings += `@group(0) @binding(${slot + 1}) var ${name}: texture_2d<f32>;`;
    cases += `${slot ? `case ${slot}u` : 'default'}: { return textureLoad(${name}, texel, 0); }`;
  }
  const load = `fn twips_load(slot: u32, texel: vec2i) -> vec4f { switch slot { ${cases} } }`;
  return `\nconst twips_slotCount = ${count}; ${bindings} ${load}`;
}

function createGroupLayout(device: GPUDevice, slots: number): GPUBindGroupLayout {
  const visibility = GPUShaderStage.FRAGMENT;
  const textures = Array.from({ length: slots }, (_, slot) => ({
    binding: slot + 1,
    visibility,
    texture: {},
  }));
  return device.createBindGroupLayout({
    entries: [{ binding: 0, visibility, buffer: { type: 'read-only-storage' } }, ...textures],
  });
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
