// `Kernels.as` line for line in TypeScript, with none of Flash's checks.

export type Step = () => number;

class Particle {
  x = NaN;
  y = NaN;
  vx = 0.5;
  vy = 0.25;
  age = 0;
  next: Particle | null = null;

  constructor(seed: number, next: Particle | null) {
    this.x = (seed % 400) + 0.5;
    this.y = (seed % 397) + 0.5;
    this.next = next;
  }
}

class Wave {
  now: number[];
  before: number[];

  constructor(readonly size: number) {
    this.now = listOf(size * size, Math.sin);
    this.before = listOf(size * size, Math.sin);
  }

  step(): number {
    for (let y = 1; y < this.size - 1; y++) {
      for (let x = 1; x < this.size - 1; x++) {
        const i = y * this.size + x;
        this.before[i] =
          (this.now[i - 1] + this.now[i + 1] + this.now[i - this.size] + this.now[i + this.size]) /
            2 -
          this.before[i];
      }
    }
    [this.now, this.before] = [this.before, this.now];
    return this.now[this.size + 1];
  }
}

function listOf<T>(length: number, item: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => item(index));
}

function dot(a: number[], b: number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function pull(first: Particle | null): number {
  let sum = 0;
  for (let p = first; p !== null; p = p.next) {
    const dx = 200 - p.x;
    const dy = 200 - p.y;
    const force = 50 / (dx * dx + dy * dy + 1);
    p.x += p.vx = p.vx * 0.96 + dx * force;
    p.y += p.vy = p.vy * 0.96 + dy * force;
    p.age++;
    sum += p.x;
  }
  return sum;
}

function fall(all: Particle[]): number {
  let sum = 0;
  for (const p of all) {
    p.vy += 0.1;
    if ((p.y += p.vy) > 400) p.vy *= -0.9;
    sum += p.y;
  }
  return sum;
}

function drift(all: Particle[]): number {
  let sum = 0;
  for (let i = 0; i < all.length; i++) {
    const p = all[i];
    p.x += p.vx;
    all[i].y += all[i].vy;
    sum += p.x + p.y;
  }
  return sum;
}

function shade(image: number[], time: number): number {
  for (let y = 0; y < 256; y++) {
    for (let x = 0; x < 256; x++) {
      const level = ((x * y + time) / 3) & 0xff;
      const blue = (image[y * 256 + x] >> 16) & 0xff;
      image[y * 256 + x] = (0xff000000 | (level << 16) | ((x ^ y) << 8) | blue) >>> 0;
    }
  }
  return image[1234];
}

function blur(rows: number[][]): number {
  for (let y = 1; y < 199; y++) {
    for (let x = 1; x < 199; x++) {
      rows[y][x] = (rows[y - 1][x] + rows[y + 1][x] + rows[y][x - 1] + rows[y][x + 1]) / 4;
    }
  }
  return rows[1][1];
}

function particles(): Particle[] {
  return listOf(20_000, (i) => new Particle(i, null));
}

export const KERNELS: Record<string, () => Step> = {
  wave() {
    const field = new Wave(200);
    return () => field.step();
  },
  dotProduct() {
    const [a, b] = [listOf(50_000, Math.sin), listOf(50_000, Math.cos)];
    return () => dot(a, b);
  },
  linkedList() {
    let first: Particle | null = null;
    for (let i = 0; i < 20_000; i++) first = new Particle(i, first);
    return () => pull(first);
  },
  vectorOfParticles() {
    const all = particles();
    return () => fall(all);
  },
  arrayOfParticles() {
    const all = particles();
    return () => drift(all);
  },
  pixels() {
    const image = new Array<number>(256 * 256).fill(0);
    let time = 0;
    return () => shade(image, ++time);
  },
  grid() {
    const rows = listOf(200, (y) => listOf(200, (x) => Math.sin(x * y + 1)));
    return () => blur(rows);
  },
};
