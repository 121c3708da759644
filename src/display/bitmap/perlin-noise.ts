// The turbulence function of SVG's feTurbulence, which is Flash's. It runs on the CPU, since only
// doubles give Flash's bytes.

import type { Point } from '../../geom/index.js';
import { MODULUS, nextRandom, type NoiseChannels } from './noise.js';
import type { PixelStore } from './pixel-store.js';

export interface PerlinSettings {
  readonly baseX: number;
  readonly baseY: number;
  readonly octaves: number;
  readonly seed: number;
  readonly stitch: boolean;
  readonly fractal: boolean;
  readonly offsets: ArrayLike<Point | null | undefined>;
}

/** Further octaves weigh less than 2^-32, and change no byte. */
const MAX_OCTAVES = 32;
/** Added to every coordinate, to keep it positive. */
const BIAS = 4096;

interface Lattice {
  readonly order: Uint8Array;
  /** For each of four channels, 256 unit vectors. */
  readonly gradients: Float64Array[];
}

/** One octave along one axis. For each pixel: its two cells, and where it lies between them. */
interface Axis {
  readonly near: Uint8Array;
  readonly far: Uint8Array;
  readonly fraction: Float64Array;
  readonly eased: Float64Array;
}

export function fillWithPerlinNoise(
  store: PixelStore,
  settings: PerlinSettings,
  { factors, rest }: NoiseChannels,
): void {
  const { width, height } = store;
  const { stitch, fractal, offsets } = settings;
  const { order, gradients } = latticeOf(settings.seed);
  const octaves = Array.from({ length: Math.min(settings.octaves, MAX_OCTAVES) }, (_, octave) => ({
    across: axisOf(width, settings.baseX, octave, offsets[octave]?.x ?? 0, stitch),
    down: axisOf(height, settings.baseY, octave, offsets[octave]?.y ?? 0, stitch),
  }));
  const sums = new Float64Array(width);

  store.write(store, (rows) => {
    rows.fill(rest);
    for (let y = 0; y < height; y++) {
      factors.forEach((factor, channel) => {
        sums.fill(0);
        octaves.forEach(({ across, down }, octave) =>
          addOctave(sums, order, gradients[channel], across, down, y, 2 ** -octave, fractal),
        );
        // Flash stores these bytes as they are, as if they were premultiplied.
        for (let x = 0; x < width; x++) {
          const level = fractal ? (255 * sums[x] + 255.5) / 2 : 255 * sums[x] + 0.5;
          rows[y * width + x] |= Math.imul(level > 255 ? 255 : level > 0 ? level : 0, factor);
        }
      });
    }
  });
}

function latticeOf(seed: number): Lattice {
  let state = seed > 0 ? Math.min(seed, MODULUS - 1) : 1 + (-seed % (MODULUS - 1));
  const random = (): number => (state = nextRandom(state));
  const gradients = [0, 1, 2, 3].map(() => {
    const vectors = new Float64Array(512);
    for (let at = 0; at < 512; at += 2) {
      const x = ((random() % 512) - 256) / 256;
      const y = ((random() % 512) - 256) / 256;
      const length = Math.sqrt(x * x + y * y) || 1;
      vectors[at] = x / length;
      vectors[at + 1] = y / length;
    }
    return vectors;
  });
  const order = Uint8Array.from({ length: 256 }, (_, index) => index);
  for (let i = 255; i > 0; i--) {
    const j = random() % 256;
    [order[i], order[j]] = [order[j], order[i]];
  }
  return { order, gradients };
}

function axisOf(size: number, base: number, octave: number, offset: number, stitch: boolean): Axis {
  let frequency = base === 0 ? 0 : 1 / base;
  if (stitch && frequency !== 0) {
    const below = Math.floor(size * frequency) / size;
    const above = Math.ceil(size * frequency) / size;
    frequency = frequency / below < above / frequency ? below : above;
  }
  const period = stitch ? Math.trunc(size * frequency + 0.5) * 2 ** octave : 0;
  const wrap = (cell: number): number => (cell >= BIAS + period ? cell - period : cell) & 255;
  const axis = {
    near: new Uint8Array(size),
    far: new Uint8Array(size),
    fraction: new Float64Array(size),
    eased: new Float64Array(size),
  };
  for (let at = 0; at < size; at++) {
    const position = (at + offset) * frequency * 2 ** octave + BIAS;
    const cell = Math.floor(position);
    const fraction = position - cell || 0;
    axis.near[at] = wrap(cell);
    axis.far[at] = wrap(cell + 1);
    axis.fraction[at] = fraction;
    axis.eased[at] = fraction * fraction * (3 - 2 * fraction);
  }
  return axis;
}

/** Adds one octave of one channel to a row, looking up gradients once for each cell. */
function addOctave(
  sums: Float64Array,
  order: Uint8Array,
  gradients: Float64Array,
  { near, far, fraction, eased }: Axis,
  down: Axis,
  y: number,
  weight: number,
  signed: boolean,
): void {
  const top = down.near[y];
  const bottom = down.far[y];
  const fromTop = down.fraction[y];
  const easedY = down.eased[y];
  for (let x = 0; x < sums.length;) {
    const left = near[x];
    const right = far[x];
    const topLeft = 2 * order[(order[left] + top) & 255];
    const topRight = 2 * order[(order[right] + top) & 255];
    const bottomLeft = 2 * order[(order[left] + bottom) & 255];
    const bottomRight = 2 * order[(order[right] + bottom) & 255];
    // Along a row, the blend of a side's two corners is a straight line.
    const leftSlope = lerp(gradients[topLeft], gradients[bottomLeft], easedY);
    const rightSlope = lerp(gradients[topRight], gradients[bottomRight], easedY);
    const leftLevel = lerp(
      gradients[topLeft + 1] * fromTop,
      gradients[bottomLeft + 1] * (fromTop - 1),
      easedY,
    );
    const rightLevel = lerp(
      gradients[topRight + 1] * fromTop,
      gradients[bottomRight + 1] * (fromTop - 1),
      easedY,
    );
    do {
      const fromLeft = fraction[x];
      const value = lerp(
        leftLevel + leftSlope * fromLeft,
        rightLevel + rightSlope * (fromLeft - 1),
        eased[x],
      );
      sums[x] += (signed ? value : Math.abs(value)) * weight;
    } while (++x < sums.length && near[x] === left && far[x] === right);
  }
}

function lerp(from: number, to: number, share: number): number {
  return from + share * (to - from);
}
