import code from '../../../wgsl/raster/mesh.wgsl?raw';
import {
  Affine,
  type BitmapPaint,
  type Box,
  boundaryOf,
  type MeshFill,
  type TexturedMesh,
} from '../../graphics/index.js';
import { mayNeed } from '../ahead.js';
import type { Gpu } from '../gpu.js';
import { type DrawableShaderFill, type Surface, SURFACE_FORMAT } from '../surface.js';
import { Words } from '../words.js';

/** A vertex is x, y, u, v and t. */
const VERTEX_WORDS = 5;
/** A pixel with a sample inside the boundary has its centre no further outside than this. */
const SKIRT_WIDTH = 0.75;
/** Meshes that reach further, or have more corners, are left to the rasteriser. */
const MAX_COORDINATE = 1e6;
const MAX_CORNERS = 2 ** 22;
/** A larger bitmap may have no room for its gutter, and is placed too coarsely by some samplers. */
const MAX_BITMAP_SIDE = 4096;

// A pipeline's variant.
const SMOOTH = 1;
const REPEATS = 2;

/** Gives a bitmap's pixels on a device, or null if it has none any more. */
type SurfaceOf = (gpu: Gpu) => Surface | null;

/**
 * A mesh that lies flat, as its boundary and a paint that the GPU's own triangle hardware works out.
 * Null for any other mesh.
 */
export function meshFillOf(
  mesh: TexturedMesh,
  paint: BitmapPaint,
  surfaceOf: SurfaceOf,
): MeshFill | null {
  const { width, height } = paint.image;
  if (Math.max(width, height) > MAX_BITMAP_SIDE || mesh.indices.length > MAX_CORNERS) return null;
  const boundary = boundaryOf(mesh);
  const vertices = boundary && interleave(mesh);
  if (!boundary || !vertices) return null;
  return {
    boundary,
    fill: new MeshPaint(vertices, new Int32Array(mesh.indices), boundary, paint, surfaceOf),
  };
}

/** Null if a number is wild, or a vertex is behind the eye. */
function interleave({ vertices, uvt }: TexturedMesh): Float64Array | null {
  const count = vertices.length / 2;
  const stride = uvt.length / count;
  const all = new Float64Array(count * VERTEX_WORDS);
  for (let i = 0, at = 0; i < count; i++, at += VERTEX_WORDS) {
    const x = (all[at] = vertices[i * 2]);
    const y = (all[at + 1] = vertices[i * 2 + 1]);
    const u = (all[at + 2] = uvt[i * stride]);
    const v = (all[at + 3] = uvt[i * stride + 1]);
    // Only the ratios of t matter.
    const t = (all[at + 4] = stride === 3 ? uvt[i * 3 + 2] / uvt[2] : 1);
    const size = Math.abs(x) + Math.abs(y) + Math.abs(u) + Math.abs(v) + t + 1 / t;
    if (!(t > 0 && size < MAX_COORDINATE)) return null;
  }
  return all;
}

class MeshPaint implements DrawableShaderFill {
  readonly vertices: Float64Array;
  readonly indices: Int32Array<ArrayBuffer>;
  readonly boundary: number[];
  readonly paint: BitmapPaint;
  readonly #surfaceOf: SurfaceOf;

  constructor(
    vertices: Float64Array,
    indices: Int32Array<ArrayBuffer>,
    boundary: number[],
    paint: BitmapPaint,
    surfaceOf: SurfaceOf,
  ) {
    this.vertices = vertices;
    this.indices = indices;
    this.boundary = boundary;
    this.paint = paint;
    this.#surfaceOf = surfaceOf;
  }

  get version(): number {
    return this.paint.image.version;
  }

  get opaque(): boolean {
    return this.paint.image.opaque;
  }

  render(gpu: Gpu, area: Box, toShape: Affine, maySmooth: boolean): Surface | null {
    const bitmap = this.#surfaceOf(gpu);
    const toTarget = new Affine();
    if (!bitmap || !toTarget.invert(toShape)) return null;
    toTarget.tx -= area.left;
    toTarget.ty -= area.top;
    const target = gpu.surfaces.borrow(area.width, area.height);
    gpu.part(makeRenderer).render(this, bitmap, toTarget, target, this.paint.smooth && maySmooth);
    return target;
  }
}

const makeRenderer = /* @__PURE__ */ (() => {
  const make = (gpu: Gpu): MeshRenderer => new MeshRenderer(gpu);
  mayNeed((gpu) => gpu.part(make).compile());
  return make;
})();

class MeshRenderer {
  readonly #gpu: Gpu;
  readonly #module: GPUShaderModule;
  readonly #pipelines: GPURenderPipeline[] = [];
  /** Without smoothing, and with it. */
  readonly #samplers: GPUSampler[];
  readonly #staged = new Words();

  constructor(gpu: Gpu) {
    this.#gpu = gpu;
    this.#module = gpu.device.createShaderModule({ label: 'mesh', code });
    this.#samplers = (['nearest', 'linear'] as const).map((filter) =>
      gpu.device.createSampler({ minFilter: filter, magFilter: filter }),
    );
  }

  render(mesh: MeshPaint, bitmap: Surface, matrix: Affine, target: Surface, smooth: boolean): void {
    const gpu = this.#gpu;
    const { width, height } = target;
    const vertexCount = mesh.vertices.length / VERTEX_WORDS;
    this.#stageVertices(mesh.vertices, matrix);
    this.#stageSkirt(mesh.boundary);
    gpu.makeRoom(this.#staged.length + mesh.indices.length);
    const vertices = gpu.uploads.stage(this.#staged.ints, this.#staged.length);
    const indices = gpu.uploads.stage(mesh.indices);

    const { repeat } = mesh.paint;
    const source = repeat ? withGutter(gpu, bitmap) : bitmap;
    const texel = [1 / source.texture.width, 1 / source.texture.height];
    const sizes = gpu.uploads.stage(
      Float32Array.of(bitmap.width, bitmap.height, width, height, ...texel),
    );
    const variant = (repeat ? REPEATS : 0) | (smooth ? SMOOTH : 0);
    const pipeline = (this.#pipelines[variant] ??= gpu.device.createRenderPipeline(
      this.#describe(variant),
    ));
    const group = gpu.bind(pipeline.getBindGroupLayout(0), [
      sizes,
      source.view,
      this.#samplers[+smooth],
    ]);
    const pass = gpu.beginRender(target.view);
    pass.setPipeline(pipeline);
    pass.setBindGroup(0, group);
    pass.setViewport(0, 0, width, height, 0, 1);
    pass.setVertexBuffer(0, vertices.buffer, vertices.offset, vertices.size);
    pass.setIndexBuffer(indices.buffer, 'uint32', indices.offset, indices.size);
    pass.draw(this.#staged.length / VERTEX_WORDS - vertexCount, 1, vertexCount);
    pass.drawIndexed(mesh.indices.length);
    pass.end();
    gpu.counts.dispatches += 2;
    if (repeat) gpu.surfaces.release(source);
  }

  /** Compiles every variant off the device's queue. */
  async compile(): Promise<void> {
    for (let variant = 0; variant <= (SMOOTH | REPEATS); variant++) {
      const { device } = this.#gpu;
      this.#pipelines[variant] ??= await device.createRenderPipelineAsync(this.#describe(variant));
    }
  }

  #stageVertices(vertices: Float64Array, matrix: Affine): void {
    this.#staged.length = 0;
    this.#staged.extend(vertices.length);
    const { floats } = this.#staged;
    floats.set(vertices);
    for (let at = 0; at < vertices.length; at += VERTEX_WORDS) {
      floats[at] = matrix.x(vertices[at], vertices[at + 1]);
      floats[at + 1] = matrix.y(vertices[at], vertices[at + 1]);
    }
  }

  /** A rectangle under each edge of the boundary colours the pixels whose centre the mesh just misses. */
  #stageSkirt(boundary: number[]): void {
    let at = this.#staged.extend(boundary.length * 6 * VERTEX_WORDS);
    const { floats } = this.#staged;
    boundary.forEach((vertex, i) => {
      const from = vertex * VERTEX_WORDS;
      const to = boundary[(i + 1) % boundary.length] * VERTEX_WORDS;
      const angle = Math.atan2(floats[to + 1] - floats[from + 1], floats[to] - floats[from]);
      const dx = SKIRT_WIDTH * Math.cos(angle);
      const dy = SKIRT_WIDTH * Math.sin(angle);
      // Two triangles; bit 0 of a corner is its side, and bit 1 its end.
      for (const corner of [0, 1, 2, 1, 2, 3]) {
        const along = corner & 2 ? 1 : -1;
        const across = corner & 1 ? 1 : -1;
        const source = corner & 2 ? to : from;
        for (let word = 0; word < VERTEX_WORDS; word++) floats[at + word] = floats[source + word];
        floats[at] += dx * along + dy * across;
        floats[at + 1] += dy * along - dx * across;
        at += VERTEX_WORDS;
      }
    });
  }

  #describe(variant: number): GPURenderPipelineDescriptor {
    const module = this.#module;
    // WebKit has refused a pipeline whose stage is given a constant that it does not use.
    const constants = { SMOOTH: variant & SMOOTH };
    const attributes: GPUVertexAttribute[] = [
      { shaderLocation: 0, offset: 0, format: 'float32x2' },
      { shaderLocation: 1, offset: 8, format: 'float32x3' },
    ];
    return {
      layout: 'auto',
      vertex: { module, constants, buffers: [{ arrayStride: VERTEX_WORDS * 4, attributes }] },
      fragment: {
        module,
        constants: { ...constants, REPEATS: variant & REPEATS ? 1 : 0 },
        targets: [{ format: SURFACE_FORMAT }],
      },
    };
  }
}

/** A borrowed copy with the first column and row repeated, so that filtering can wrap round. */
function withGutter(gpu: Gpu, { texture, width, height }: Surface): Surface {
  const copy = gpu.surfaces.borrow(width + 1, height + 1);
  for (const x of [0, width]) {
    for (const y of [0, height]) {
      const to = { texture: copy.texture, origin: [x, y] };
      gpu.commands.copyTextureToTexture({ texture }, to, [x ? 1 : width, y ? 1 : height]);
    }
  }
  return copy;
}
