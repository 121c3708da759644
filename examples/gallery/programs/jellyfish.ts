/**
 * Translucent gradients, cubic curves and a `GlowFilter`, added to the water
 * with `BlendMode.ADD`.
 */
import {
  BlendMode,
  Event,
  GlowFilter,
  GradientType,
  Matrix,
  Shape,
  type Stage,
} from 'twips';

export const settings = { width: 640, height: 480, frameRate: 60 };

class Jelly extends Shape {
  constructor(
    private readonly color: number,
    private time: number,
  ) {
    super();
    this.blendMode = BlendMode.ADD;
    this.filters = [new GlowFilter(color, 0.55, 28, 28, 1, 2)];
    this.addEventListener(Event.ENTER_FRAME, () => this.swim());
    this.swim();
  }

  private swim(): void {
    const time = (this.time += 0.035);
    const width = 70 + 7 * Math.sin(time);
    const height = 84 - 9 * Math.sin(time);
    const lift = 9 * Math.cos(time);
    const g = this.graphics;
    g.clear();

    for (let i = -8; i <= 8; i++) {
      const isArm = Math.abs(i) < 2;
      const length = isArm ? 34 : 44 + 14 * Math.sin(i * 7);
      g.moveTo((i / 8.5) * width, lift);
      for (let step = 1; step < length; step++) {
        const left = 1 - step / length;
        if (step % 4 === 1)
          g.lineStyle(
            isArm ? 7 * left : 1,
            this.color,
            0.6 * left,
            false,
            'normal',
            'none',
          );
        const sway =
          Math.sin(step / (isArm ? 2.5 : 8) - time + i * (isArm ? 2 : 0.35)) *
          Math.sqrt(step) *
          (isArm ? 1.6 : 2.6);
        g.lineTo(
          (i / 8.5) * width * (0.55 + 0.45 * left ** 2) + sway,
          lift + step * 4.5,
        );
      }
    }

    const sheen = new Matrix();
    sheen.createGradientBox(
      width * 2.2,
      height * 2,
      0,
      -width * 1.1,
      lift - height * 1.1,
    );
    for (const size of [1, 0.72, 0.4]) {
      const [side, top] = [width * size, lift - height * (0.55 + 0.45 * size)];
      g.lineStyle(1, 0xffffff, 0.45 * size);
      g.beginGradientFill(
        GradientType.RADIAL,
        [this.color, this.color, 0xffffff],
        [0.08, 0.4, 0.6],
        [40, 200, 255],
        sheen,
      );
      g.moveTo(-side, lift);
      g.cubicCurveTo(-side * 1.1, top * 0.6, -side * 0.6, top, 0, top);
      g.cubicCurveTo(side * 0.6, top, side * 1.1, top * 0.6, side, lift);
      for (let i = 1; i <= 8; i++)
        g.curveTo(
          side * (1 - (i - 0.5) / 4),
          lift + 11 * size,
          side * (1 - i / 4),
          lift,
        );
      g.endFill();
    }
  }
}

export default function jellyfish(stage: Stage): void {
  const water = stage.addChild(new Shape()).graphics;
  const light = new Matrix();
  light.createGradientBox(1300, 1200, 0, -230, -680);
  water.beginGradientFill(
    GradientType.RADIAL,
    [0x14608a, 0x0a2148, 0x040818],
    [1, 1, 1],
    [0, 130, 255],
    light,
  );
  water.drawRect(0, 0, 640, 480);
  for (let i = 0; i < 120; i++) {
    water.beginFill(0xbfe8ff, Math.random() * 0.35);
    water.drawCircle(
      Math.random() * 640,
      Math.random() * 480,
      0.5 + Math.random() ** 4 * 2,
    );
  }

  for (const [color, x, y, scale, rotation] of [
    [0x3fc8ff, 120, 250, 0.6, -12],
    [0x9a7bff, 545, 285, 0.48, 8],
    [0xff6fae, 355, 165, 1.15, 16],
  ]) {
    Object.assign(stage.addChild(new Jelly(color, x)), {
      x,
      y,
      rotation,
      scaleX: scale,
      scaleY: scale,
    });
  }
}
