import { hsl, type Random } from './random.js';
import { HEIGHT, type Outline, type Pose, type Texture, WIDTH } from './scene.js';

export const TURN = 2 * Math.PI;
const CURVES = 6;

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** How far each control point of a blob lies from its centre. */
export function blobRadii(random: Random, radius: number): number[] {
  return times(CURVES, () => radius * random(0.7, 1.3));
}

/** A smooth outline of six quadratics, written into `outline`. */
export function blob(
  radii: number[],
  { x, y, radians }: Pose = { x: 0, y: 0, radians: 0 },
  outline: Outline = new Float64Array(2 + 4 * CURVES),
): Outline {
  for (let i = 0; i < CURVES; i++) {
    const angle = radians + (TURN * i) / CURVES;
    outline[4 * i + 2] = x + radii[i] * Math.cos(angle);
    outline[4 * i + 3] = y + radii[i] * Math.sin(angle);
  }
  for (let i = 0; i < CURVES; i++) {
    const next = (i + 1) % CURVES;
    outline[4 * i + 4] = (outline[4 * i + 2] + outline[4 * next + 2]) / 2;
    outline[4 * i + 5] = (outline[4 * i + 3] + outline[4 * next + 3]) / 2;
  }
  return outline.copyWithin(0, 4 * CURVES);
}

/** A rounded rectangle about the origin. Its sides are quadratics too, with no bend. */
export function card(halfWidth: number, halfHeight: number, radius: number): Outline {
  const [x, y] = [halfWidth, halfHeight];
  const half = [
    x,
    0,
    x,
    y - radius,
    x,
    y,
    x - radius,
    y,
    0,
    y,
    radius - x,
    y,
    -x,
    y,
    -x,
    y - radius,
  ];
  return Float64Array.of(x, radius - y, ...half, ...half.map((value) => -value));
}

function bounce(position: number, size: number): number {
  return size - Math.abs((Math.abs(position) % (2 * size)) - size);
}

/** Drifts, turns, and bounces off the edges of the stage. */
export class Drifter {
  readonly pose: Pose;
  readonly #start: Pose;
  readonly #speed: Pose;

  constructor(random: Random) {
    this.#start = { x: random(0, WIDTH), y: random(0, HEIGHT), radians: random(0, TURN) };
    this.#speed = { x: random(-4, 4), y: random(-4, 4), radians: random(-0.1, 0.1) };
    this.pose = { ...this.#start };
  }

  advance(frame: number): void {
    this.pose.x = bounce(this.#start.x + this.#speed.x * frame, WIDTH);
    this.pose.y = bounce(this.#start.y + this.#speed.y * frame, HEIGHT);
    this.pose.radians = this.#start.radians + this.#speed.radians * frame;
  }
}

/** Writes a wandering line of equal steps that starts at a pose and turns back at the edges. */
export function wander(start: Pose, turns: number[], step: number, points: Float64Array): void {
  let { x, y, radians } = start;
  for (let i = 0; i <= turns.length; i++) {
    points[2 * i] = bounce(x, WIDTH);
    points[2 * i + 1] = bounce(y, HEIGHT);
    radians += turns[i] ?? 0;
    x += step * Math.cos(radians);
    y += step * Math.sin(radians);
  }
}

/** A chequerboard of 16-texel squares under waves of colour. It tiles. */
export function chequers(size: number, hue: number): Texture {
  const pixels = new Uint8ClampedArray(size * size * 4);
  const view = new DataView(pixels.buffer);
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) {
      const wave = Math.sin((TURN * x) / size) + Math.cos((TURN * y) / size);
      const color = hsl(hue + 360 + 40 * wave, 0.7, (x ^ y) & 16 ? 0.7 : 0.4);
      view.setUint32(4 * (y * size + x), (color << 8) | 0xff);
    }
  }
  return { size, pixels };
}
