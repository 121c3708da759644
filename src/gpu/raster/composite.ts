import code from '../../../wgsl/raster/composite.wgsl?raw';
import type { Box, FixedColorTransform } from '../../graphics/index.js';
import type { Gpu } from '../gpu.js';
import type { Surface } from '../surface.js';
import type { PlacedSurface } from './batch.js';
import {
  BLEND_ADD,
  BLEND_ALPHA,
  BLEND_ALPHA_MASK,
  BLEND_DARKEN,
  BLEND_DIFFERENCE,
  BLEND_ERASE,
  BLEND_HARD_LIGHT,
  BLEND_INVERT,
  BLEND_LIGHTEN,
  BLEND_MULTIPLY,
  BLEND_NORMAL,
  BLEND_OVERLAY,
  BLEND_SCREEN,
  BLEND_SETTINGS_CORNER,
  BLEND_SETTINGS_MULTIPLIERS,
  BLEND_SETTINGS_OFFSETS,
  BLEND_SETTINGS_WORDS,
  BLEND_SUBTRACT,
} from './layout.js';

/** `alphaMask` is ours: it keeps only what the source covers. */
const BLEND_MODES: Record<string, number | undefined> = {
  multiply: BLEND_MULTIPLY,
  screen: BLEND_SCREEN,
  lighten: BLEND_LIGHTEN,
  darken: BLEND_DARKEN,
  difference: BLEND_DIFFERENCE,
  add: BLEND_ADD,
  subtract: BLEND_SUBTRACT,
  invert: BLEND_INVERT,
  overlay: BLEND_OVERLAY,
  hardlight: BLEND_HARD_LIGHT,
  alpha: BLEND_ALPHA,
  erase: BLEND_ERASE,
  alphaMask: BLEND_ALPHA_MASK,
};

const OVER: GPUBlendComponent = { srcFactor: 'one', dstFactor: 'one-minus-src-alpha' };

export const makeCompositor = (gpu: Gpu): Compositor => new Compositor(gpu);

/** Blends surfaces. There is one on each device. */
class Compositor {
  readonly #gpu: Gpu;
  readonly #module: GPUShaderModule;
  readonly #layout: GPUPipelineLayout;
  readonly #textureLayout: GPUBindGroupLayout;
  readonly #settings: GPUBuffer;
  readonly #settingsGroup: GPUBindGroup;
  readonly #ints = new Int32Array(BLEND_SETTINGS_WORDS);
  readonly #floats = new Float32Array(this.#ints.buffer);
  readonly #pipelines: Record<string, GPURenderPipeline> = {};
  readonly #textureGroups = new WeakMap<GPUTextureView, GPUBindGroup>();

  constructor(gpu: Gpu) {
    const { device } = (this.#gpu = gpu);
    const entry = { binding: 0, visibility: GPUShaderStage.FRAGMENT };
    const settingsLayout = device.createBindGroupLayout({ entries: [{ ...entry, buffer: {} }] });
    this.#textureLayout = device.createBindGroupLayout({ entries: [{ ...entry, texture: {} }] });
    this.#layout = device.createPipelineLayout({
      bindGroupLayouts: [settingsLayout, this.#textureLayout, this.#textureLayout],
    });
    this.#module = device.createShaderModule({ label: 'composite', code });
    this.#settings = gpu.createBuffer(
      this.#ints.byteLength,
      GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST,
    );
    this.#settingsGroup = device.createBindGroup({
      layout: settingsLayout,
      entries: [{ binding: 0, resource: { buffer: this.#settings } }],
    });
  }

  /** Lays `source`, which fits `area`, over the target. Other modes than those known are normal. */
  blend(
    source: Surface,
    target: PlacedSurface,
    area: Box,
    mode: string,
    colorTransform: FixedColorTransform | null,
  ): void {
    const gpu = this.#gpu;
    const { width, height } = area;
    const x = (this.#ints[BLEND_SETTINGS_CORNER] = area.left - target.x);
    const y = (this.#ints[BLEND_SETTINGS_CORNER + 1] = area.top - target.y);
    colorTransform?.writeFloats(this.#floats, BLEND_SETTINGS_MULTIPLIERS, BLEND_SETTINGS_OFFSETS);
    gpu.upload(this.#settings, 0, this.#ints);

    const modeIndex = BLEND_MODES[mode] ?? BLEND_NORMAL;
    const backdrop = modeIndex !== BLEND_NORMAL ? gpu.surfaces.borrow(width, height) : null;
    const { texture, view } = target.surface;
    if (backdrop) {
      const to = { texture: backdrop.texture };
      gpu.commands.copyTextureToTexture({ texture, origin: [x, y] }, to, [width, height]);
    }
    const pass = gpu.commands.beginRenderPass({
      colorAttachments: [{ view, loadOp: 'load', storeOp: 'store' }],
    });
    pass.setPipeline(this.#pipeline(modeIndex, colorTransform !== null, texture.format));
    pass.setBindGroup(0, this.#settingsGroup);
    pass.setBindGroup(1, this.#bind(source));
    pass.setBindGroup(2, this.#bind(backdrop ?? source));
    pass.setScissorRect(x, y, width, height);
    pass.draw(3);
    pass.end();
    gpu.counts.passes++;
    gpu.counts.dispatches++;
    if (backdrop) gpu.surfaces.release(backdrop);
  }

  #pipeline(mode: number, transformsColor: boolean, format: GPUTextureFormat): GPURenderPipeline {
    const module = this.#module;
    return (this.#pipelines[`${mode} ${transformsColor} ${format}`] ??=
      this.#gpu.device.createRenderPipeline({
        layout: this.#layout,
        vertex: { module },
        fragment: {
          module,
          constants: { MODE: mode, TRANSFORMS_COLOR: +transformsColor },
          targets: [{ format, blend: mode ? undefined : { color: OVER, alpha: OVER } }],
        },
      }));
  }

  #bind({ view }: Surface): GPUBindGroup {
    let group = this.#textureGroups.get(view);
    group ??= this.#gpu.device.createBindGroup({
      layout: this.#textureLayout,
      entries: [{ binding: 0, resource: view }],
    });
    this.#textureGroups.set(view, group);
    return group;
  }
}
