// Helpers inside the test page, where they are the global `lab`.

import { storeOf } from '../../src/display/bitmap/store-of.js';
import { acquireGpu, countsSince } from '../../src/gpu/index.js';
import * as twips from '../../src/index.js';
import { REFERENCES } from './reference-filters.js';

const { BitmapData, ColorTransform, Point, Rectangle } = twips;

export const O = new Point();
export const pause = (ms = 0) => new Promise((later) => setTimeout(later, ms));
export const isOnGpuOnly = (bitmap) => storeOf(bitmap).unsaved;

export { createRenderContext } from '../../src/gpu/index.js';

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries === 3000) throw new Error(`Gave up waiting for ${condition}`);
    await pause(20);
  }
}

export function noisy(width, height, transparent, seed = 1) {
  const bitmap = new BitmapData(width, height, transparent);
  bitmap.noise(seed, 0, 255, 15);
  return bitmap;
}

/** Makes the GPU's copy the only one that counts. */
export function moveToGpu(gpu, bitmap) {
  storeOf(bitmap).editOn(gpu);
  return bitmap;
}

/** The GPU work that `action` causes. */
export function workOf(gpu, action) {
  const before = { ...gpu.counts };
  action();
  return countsSince(before, gpu.counts);
}

export function planeOf(bitmap) {
  const { width, height } = bitmap;
  const bytes = new Uint8Array(storeOf(bitmap).read().slice().buffer);
  return (x, y) => {
    const at = 4 * (y * width + x);
    return x >= 0 && x < width && y >= 0 && y < height
      ? [...bytes.subarray(at, at + 4)]
      : [0, 0, 0, 0];
  };
}

/** The most that any stored level differs by. */
export function worstDifference(first, second) {
  const [these, those] = [first, second].map(
    (bitmap) => new Uint8Array(storeOf(bitmap).read().buffer),
  );
  return these.reduce((worst, level, at) => Math.max(worst, Math.abs(level - those[at])), 0);
}

/** A picture with solid, clear and translucent parts, which touches its edges. */
export function subject() {
  const bitmap = noisy(21, 17, true);
  bitmap.fillRect(new Rectangle(3, 2, 9, 9), 0xff3070c0);
  bitmap.fillRect(new Rectangle(12, 6, 7, 11), 0);
  return bitmap;
}

/** How far `applyFilter` is from the reference, over a target that is wider than the padding. */
export async function filterError(name, args, rect = null) {
  await acquireGpu();
  const filter = new twips[name](...args);
  const source = subject();
  const sourceRect = rect ? new Rectangle(...rect) : source.rect;
  const target = new BitmapData(48, 40, true, 0xff010203);
  target.applyFilter(source, sourceRect, new Point(13 + sourceRect.x, 11 + sourceRect.y), filter);
  const written = source.generateFilterRect(sourceRect, filter);
  const expected = REFERENCES[name](planeOf(source), filter, source);
  const actual = planeOf(target);
  let worst = 0;
  for (let y = -11; y < 29; y++) {
    for (let x = -13; x < 35; x++) {
      const levels = written.contains(x, y) ? expected(x, y) : [1, 2, 3, 255];
      actual(x + 13, y + 11).forEach(
        (level, at) => (worst = Math.max(worst, Math.abs(level - levels[at]))),
      );
    }
  }
  return worst;
}

/** Makes the same seeded edits to bitmaps on the CPU and on the GPU, and says how they ended. */
export function randomEdits(gpu, seed, steps) {
  const random = (below) => Math.floor(((seed = (seed * 48271) % 2147483647) / 2147483647) * below);
  const sizes = [
    [150, 140, true],
    [150, 140, false],
    [33, 21, true],
    [9, 70, false],
  ];
  const onCpu = sizes.map((size, index) => noisy(...size, seed + index));
  onCpu[2].perlinNoise(9, 9, 2, seed, false, true, 15);
  // The last starts on the CPU, to serve as a source from there.
  const onGpu = onCpu.map((bitmap, index) =>
    index < 3 ? moveToGpu(gpu, bitmap.clone()) : bitmap.clone(),
  );

  const edits = [
    ({ to, point, color }) => to.setPixel(point.x & 7, point.y & 7, color),
    ({ to, point, color }) => to.setPixel32(point.x & 7, point.y & 7, color),
    ({ to, rect, color }) => to.fillRect(rect, color),
    ({ to, from, rect, point }) => to.copyPixels(from, rect, point),
    ({ to, from, rect, point }) => to.copyPixels(from, rect, point, null, null, true),
    ({ to, from, mask, rect, point, n }) =>
      to.copyPixels(from, rect, point, mask, new Point(n[0] % 9, -2), n[1] > 128),
    ({ to, point }) => to.scroll(point.x >> 3, -point.y >> 3),
    ({ to, rect, n }) =>
      to.colorTransform(
        rect,
        new ColorTransform(...n.map((v) => v / 128 - 0.2), ...n.map((v) => 90 - v)),
      ),
    ({ to, from, rect, point, n }) =>
      to.copyChannel(from, rect, point, 1 << (n[0] & 3), 1 << (n[1] & 3)),
    ({ to, from, rect, point, n }) => to.merge(from, rect, point, ...n),
    ({ to, from, rect, point, color }) =>
      to.paletteMap(
        from,
        rect,
        point,
        null,
        Uint32Array.from({ length: 256 }, (_, at) => at * color),
      ),
    ({ to, rect, color }) =>
      to.setVector(
        rect.intersection(new Rectangle(2, 2, 9, 9)),
        Array.from({ length: 81 }, (_, at) => at * color),
      ),
  ];

  const { readBacks } = workOf(gpu, () => {
    for (let step = 0; step < steps;) {
      const [to, from, mask] = [random(3), random(4), random(3)];
      // Runs of small edits to one bitmap, which wait together, between large ones.
      const isSmall = random(2) === 0;
      for (let left = isSmall ? random(40) : 1; left > 0; left--, step++) {
        const edit = edits[random(isSmall ? 5 : edits.length)];
        const side = () => 1 + random(isSmall ? [3, 30][random(2)] : 220);
        const corner = () => random(40) - 12;
        const rect = new Rectangle(corner(), corner(), side(), side());
        const point = new Point(corner(), corner());
        const values = {
          rect,
          point,
          color: random(2 ** 16) * 65537,
          n: [0, 0, 0, 0].map(() => random(257)),
        };
        for (const all of [onCpu, onGpu])
          edit({ ...values, to: all[to], from: all[from], mask: all[mask] });
      }
    }
  });
  const sides = [...onCpu, ...onGpu].map((bitmap) => (isOnGpuOnly(bitmap) ? 'G' : 'C')).join('');
  const worst = Math.max(...onCpu.map((bitmap, index) => worstDifference(bitmap, onGpu[index])));
  return { readBacks, sides, worst };
}

export function square(color, size, x = 0, y = 0, alpha = 1) {
  const shape = new twips.Shape();
  shape.graphics.beginFill(color, alpha);
  shape.graphics.drawRect(x, y, size, size);
  return shape;
}
