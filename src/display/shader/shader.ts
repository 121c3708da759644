import { type Blender, currentGpu, type DrawableShaderFill } from '../../gpu/index.js';
import { createUserShaders } from '../../gpu/pixels/user-shader.js';
import { Affine, SHADER_FILL, type ShaderSource } from '../../graphics/index.js';
import { nonNull, oneOf } from '../../lang/index.js';
import type { ByteArray } from '../../platform/utils/byte-array.js';
import { totalVersion } from '../bitmap/filter-operation.js';
import { BLENDER, type BlenderSource } from '../list/filter-source.js';
import { blenderOf } from './blend.js';
import { PROGRAM, ShaderData } from './shader-data.js';
import { Snapshot } from './snapshot.js';

/**
 * A function from a position to a colour, for fills, lines, filters, blend modes and `ShaderJob`.
 * It is Pixel Bender bytecode, as in Flash, or WGSL:
 *
 * ```ts
 * const shader = new Shader(`
 *   @parameter var period: f32 = 20;
 *   fn evaluatePixel(coord: vec2f) -> vec4f {
 *     return vec4f(fract(coord / period), 0.5, 1);
 *   }`);
 * shader.data.period.value = [32];
 * shape.graphics.beginShaderFill(shader);
 * ```
 *
 * The browser compiles WGSL in the background, so a mistake in it is not thrown but reported as an
 * uncaught error, with its line.
 * @flash flash.display
 */
export class Shader implements ShaderSource, BlenderSource {
  #data: ShaderData | null = null;
  #precisionHint = 'full';

  constructor(code: string | ByteArray | null = null) {
    if (code != null) this.#load(code);
  }

  /** Replaces the code, and with it `data`. A byte array holds a .pbj file, or WGSL as UTF-8. */
  set byteCode(code: string | ByteArray) {
    this.#load(code);
  }

  /** Its parameters and inputs, by name. Null until it has code. */
  get data(): ShaderData {
    return this.#data!;
  }
  set data(value: ShaderData) {
    this.#data = value;
  }

  /** One of the `ShaderPrecision` values. It changes nothing. */
  get precisionHint(): string {
    return this.#precisionHint;
  }
  set precisionHint(value: string) {
    this.#precisionHint = oneOf(nonNull(value, 'precisionHint'), ['fast', 'full'], 'precisionHint');
  }

  /** @internal */
  [SHADER_FILL](): DrawableShaderFill {
    const snapshot = new Snapshot(dataOf(this), 'fill');
    return {
      get version() {
        return totalVersion(snapshot.images);
      },
      render(gpu, { left, top, width, height }, toShader) {
        const output = gpu.surfaces.borrow(width, height);
        const fromOutput = new Affine().set(1, 0, 0, 1, left, top);
        snapshot.run(gpu, output, { toShader: fromOutput.compose(toShader, fromOutput) });
        return output;
      },
    };
  }

  /** @internal */
  [BLENDER](): Blender {
    return blenderOf(new Snapshot(dataOf(this), 'blend'));
  }

  #load(code: string | ByteArray): void {
    this.#data = new ShaderData(code);
    const program = this.#data[PROGRAM];
    // Mistakes in WGSL are reported even if it is never used. Bytecode has been checked by now.
    if (program.language === 'wgsl') currentGpu()?.part(createUserShaders).compile(program);
  }
}

export function dataOf(shader: Shader): ShaderData {
  const data = nonNull(nonNull(shader, 'shader').data, 'data');
  if (!(data instanceof ShaderData)) throw new TypeError('Parameter shader must be a Shader.');
  return data;
}
