// Where a `ShaderJob` puts its result.

import { currentGpu, type Gpu, type Surface } from '../../gpu/index.js';
import { placeAt } from '../../gpu/pixels/area.js';
import { readBack } from '../../gpu/pixels/read-back.js';
import { borrowWords, downloadWords } from '../../gpu/pixels/word-surface.js';
import { Affine, IMAGE } from '../../graphics/index.js';
import { invalidParameter, type Untyped } from '../../lang/index.js';
import { ByteArray, bytesOf } from '../../platform/utils/byte-array.js';
import type { PixelStore } from '../bitmap/pixel-store.js';
import { deviceFor } from '../bitmap/sides.js';
import { storeOf } from '../bitmap/store-of.js';
import { isLittleEndian, MAX_NUMBERS } from './arguments.js';
import type { Snapshot } from './snapshot.js';

export interface JobTarget {
  /** Runs the shader and writes the result, stalling for the GPU if it must. */
  fill(): void;
  /** Does as much as it can without a stall or a write. The function that it gives writes. */
  prepare(): Promise<() => void>;
}

export function targetOf(
  target: Untyped,
  width: number,
  height: number,
  snapshot: Snapshot,
): JobTarget {
  if (target?.[IMAGE]) return bitmapTarget(storeOf(target), snapshot);
  const holdsFloats = target instanceof ByteArray || Array.isArray(target);
  if (holdsFloats && width > 0 && height > 0)
    return new FloatTarget(target, width, height, snapshot);
  const cause = holdsFloats
    ? 'A ShaderJob needs a width and a height, unless its target is a BitmapData.'
    : 'The target of a ShaderJob must be a BitmapData, a ByteArray or a Vector.<Number>.';
  throw Object.defineProperty(invalidParameter(), 'cause', { value: cause });
}

/** A bitmap's pixels stay on the GPU, so there is nothing to wait for. */
function bitmapTarget(store: PixelStore, snapshot: Snapshot): JobTarget {
  const fill = (): void => {
    const gpu = store.disposed ? null : deviceFor('ShaderJob.start', store, snapshot.images[0]);
    if (!gpu) return;
    // The bitmap may be an input too, so the result gets a surface of its own.
    const output = gpu.surfaces.borrow(store.width, store.height);
    snapshot.run(gpu, output, { toShader: new Affine(), isOpaque: store.opaque });
    store.put(gpu, placeAt(output, 0, 0));
  };
  return { fill, prepare: async () => fill };
}

class FloatTarget implements JobTarget {
  readonly #target: ByteArray | number[];
  readonly #width: number;
  readonly #count: number;
  readonly #snapshot: Snapshot;

  constructor(target: ByteArray | number[], width: number, height: number, snapshot: Snapshot) {
    this.#target = target;
    this.#width = width;
    this.#count = width * height * snapshot.program.outputChannels;
    this.#snapshot = snapshot;
    if (this.#count > MAX_NUMBERS) {
      throw new RangeError('The result of this ShaderJob passes the limit of 16,777,216 numbers.');
    }
  }

  fill(): void {
    const [gpu, surface] = this.#run();
    const words = new Uint32Array(surface.width * surface.height);
    const hasRead = readBack(gpu, surface, words);
    gpu.surfaces.release(surface);
    if (!hasRead) throw new Error('The GPU device was lost during a ShaderJob.');
    this.#write(words);
  }

  async prepare(): Promise<() => void> {
    const [gpu, surface] = this.#run();
    const download = downloadWords(gpu, surface);
    gpu.surfaces.release(surface);
    const words = await download;
    return () => this.#write(words);
  }

  #run(): [Gpu, Surface] {
    const gpu = this.#snapshot.images.find(({ unsaved }) => unsaved)?.home ?? currentGpu();
    if (!gpu) throw new Error('ShaderJob.start needs a WebGPU device: await createStage() first.');
    const surface = borrowWords(gpu, this.#count);
    const floats = { width: this.#width, channels: this.#snapshot.program.outputChannels };
    this.#snapshot.run(gpu, surface, { toShader: new Affine(), floats });
    return [gpu, surface];
  }

  /** The target grows if it must. What it has beyond the result stays. */
  #write(words: Uint32Array): void {
    const target = this.#target;
    const count = this.#count;
    if (target instanceof ByteArray) {
      target.length = Math.max(target.length, count * 4);
      const { buffer, byteOffset } = bytesOf(target);
      const view = new DataView(buffer, byteOffset);
      const isLittle = isLittleEndian(this.#snapshot.program, target);
      for (let at = 0; at < count; at++) view.setUint32(4 * at, words[at], isLittle);
    } else {
      const floats = new Float32Array(words.buffer);
      for (let at = 0; at < count; at++) target[at] = floats[at];
    }
  }
}
