/**
 * Hills, a lake and a few birds, from nothing but gradients and curves. The
 * ridges are drawn once, and then only move. Slide the pointer across to look
 * around.
 */
import {
  Event,
  GradientType,
  type Graphics,
  Matrix,
  Shape,
  Sprite,
} from 'twips';

export const settings = { width: 640, height: 480, frameRate: 60 };

const SHORE = 330;
const RIDGES = [
  { top: 0xc96a7e, foot: 0xf7a47e, height: 120 },
  { top: 0x93507c, foot: 0xdd8080, height: 88 },
  { top: 0x5c3a70, foot: 0x9a5a7e, height: 56 },
  { top: 0x2c2352, foot: 0x4b3263, height: 26 },
];

function fade(
  g: Graphics,
  colors: number[],
  alphas: number[],
  top: number,
  bottom: number,
): void {
  const box = new Matrix();
  box.createGradientBox(640, bottom - top, Math.PI / 2, 0, top);
  const ratios = colors.map((_, i) => (255 * i) / (colors.length - 1));
  g.beginGradientFill(GradientType.LINEAR, colors, alphas, ratios, box);
}

/** High at both sides, with a valley for the sun. */
function skyline(x: number, seed: number): number {
  let y = 0.35 + Math.min(1, ((x - 400) / 260) ** 2) * 0.85;
  for (let octave = 1; octave < 20; octave *= 2.1) {
    y +=
      (0.28 - Math.abs(Math.sin((x * octave) / 130 + seed * octave)) * 0.44) /
      octave;
  }
  return y;
}

export default class Dusk extends Sprite {
  private readonly ridges: Shape[] = [];
  private readonly life = new Shape();
  private time = 0;
  private look = 0;

  constructor() {
    super();
    this.drawSky();
    for (const side of [1, -1]) {
      RIDGES.forEach((_, depth) => {
        const ridge = this.addChild(this.createRidge(depth));
        ridge.y = SHORE;
        ridge.scaleY = side;
        this.ridges.push(ridge);
      });
    }
    const water = this.addChild(new Shape()).graphics;
    fade(water, [0xf7a47e, 0x57397a, 0x171538], [0.4, 0.7, 1], SHORE, 480);
    water.drawRect(0, SHORE, 640, 480 - SHORE);

    this.addChild(this.life);
    this.addEventListener(Event.ENTER_FRAME, () => this.step());
    this.step();
  }

  private drawSky(): void {
    const g = this.graphics;
    fade(
      g,
      [0x1d1b4b, 0x5b3a80, 0xd66a7f, 0xffc58a, 0xd66a7f, 0x5b3a80],
      [1, 1, 1, 1, 1, 1],
      0,
      480,
    );
    g.drawRect(0, 0, 640, 480);
    for (let i = 0; i < 90; i++) {
      const y = 150 * Math.random() ** 2;
      g.beginFill(0xffffff, (1 - y / 150) * Math.random());
      g.drawCircle(640 * Math.random(), y, 0.4 + Math.random() * 0.7);
    }
    const halo = new Matrix();
    halo.createGradientBox(420, 420, 0, 190, 40);
    g.beginGradientFill(
      GradientType.RADIAL,
      [0xfff3c9, 0xffc98f, 0xff9d7e],
      [1, 0.4, 0],
      [30, 90, 255],
      halo,
    );
    g.drawCircle(400, 250, 210);
    g.beginFill(0xfffbe8);
    g.drawCircle(400, 250, 40);
  }

  private createRidge(depth: number): Shape {
    const { top, foot, height } = RIDGES[depth];
    const ridge = new Shape();
    const g = ridge.graphics;
    fade(g, [top, foot], [1, 1], -height, 0);
    g.moveTo(-60, 0);
    for (let x = -60; x <= 700; x += 2)
      g.lineTo(x, -height * Math.max(0.05, skyline(x, depth * 2.4 + 1)));
    g.lineTo(700, 0);
    return ridge;
  }

  private step(): void {
    const time = (this.time += 1 / 60);
    this.look +=
      (Math.max(-1, Math.min(1, this.mouseX / 320 - 1)) - this.look) * 0.04;
    this.ridges.forEach(
      (ridge, i) => (ridge.x = -this.look * (4 + 12 * (i % RIDGES.length))),
    );

    const g = this.life.graphics;
    g.clear();
    for (let i = 1; i < 26; i++) {
      const reach = (14 + i * 1.6) * (1 + 0.6 * Math.sin(i * 2.7 + time));
      const x = 400 + Math.sin(i * 1.9 + time * 0.7) * i;
      g.lineStyle(1 + i / 14, 0xffe9bd, 0.8 * (1 - i / 26));
      g.moveTo(x - reach, SHORE + 6 + i * 3 + i ** 2 / 12);
      g.lineTo(x + reach, SHORE + 6 + i * 3 + i ** 2 / 12);
    }
    g.lineStyle(1.4, 0x2c2352);
    for (let i = 0; i < 7; i++) {
      const x = ((300 + i * 23 + time * 14) % 700) - 30;
      const y = 165 - i * 5 + Math.sin(i * 5) * 16;
      const flap = Math.sin(time * 5 + i * 2) * 3;
      g.moveTo(x - 7, y - flap);
      g.curveTo(x - 3, y - 4, x, y + 1);
      g.curveTo(x + 3, y - 4, x + 7, y - flap);
    }
  }
}
