import { Event, GradientType, Matrix, Shape, Sprite } from 'twips';

export const settings = { width: 640, height: 440, backgroundColor: 0xfbeee6, frameRate: 60 };

/**
 * A cherry tree that sways and sheds its petals: a class file with a helper class, a `Vector`,
 * `for each` and an `int` random generator, run with no changes.
 */
export default class Blossom extends Sprite {
  private static readonly GROUND = 392;

  private tree = new Shape();
  private crown = new Shape();
  private petals: Petal[] = [];
  private time = 0;
  private seed = 0;

  constructor() {
    super();
    this.drawLandscape();
    this.addChild(this.tree);
    this.addChild(this.crown);
    for (let i = 0; i < 60; i++) this.petals.push(this.addChild(new Petal()));
    this.addEventListener(Event.ENTER_FRAME, this.onFrame);
    this.onFrame(null);
  }

  private drawLandscape(): void {
    const box = new Matrix();
    box.createGradientBox(640, Blossom.GROUND, Math.PI / 2);
    {
      const graphics = this.graphics;
      graphics.beginGradientFill(GradientType.LINEAR, [0x9fc4e0, 0xfbeee6], [1, 1], [0, 235], box);
      graphics.drawRect(0, 0, 640, 440);
      graphics.beginFill(0xfffaf0, 0.9);
      graphics.drawCircle(505, 110, 54);
      graphics.beginFill(0x4c5f6b);
      graphics.moveTo(0, Blossom.GROUND + 22);
      graphics.curveTo(300, Blossom.GROUND - 40, 640, Blossom.GROUND + 30);
      graphics.lineTo(640, 440);
      graphics.lineTo(0, 440);
    }
  }

  private onFrame = (event: Event): void => {
    this.time += 0.02;
    this.seed = 20; // The same tree every frame.
    this.tree.graphics.clear();
    this.crown.graphics.clear();
    this.grow(300, Blossom.GROUND, -Math.PI / 2, 78, 8);
    for (const petal of this.petals) petal.drift(this.time);
  };

  private grow(x: number, y: number, angle: number, length: number, depth: number): void {
    angle += Math.sin(this.time + depth * 0.6) * 0.012;
    const endX = x + Math.cos(angle) * length;
    const endY = y + Math.sin(angle) * length;
    const bend = (this.random() - 0.5) * length * 0.4;
    this.tree.graphics.lineStyle(0.6 + depth * depth * 0.26, 0x3a2a33);
    this.tree.graphics.moveTo(x, y);
    this.tree.graphics.curveTo((x + endX) / 2 + bend, (y + endY) / 2, endX, endY);
    if (depth < 3) {
      this.crown.graphics.beginFill(this.random() < 0.5 ? 0xf48fb1 : 0xffd9e4, 0.7);
      this.crown.graphics.drawCircle(endX, endY, 3 + this.random() * 6);
    }
    if (depth === 0) return;
    this.grow(
      endX,
      endY,
      angle - 0.2 - this.random() * 0.4,
      length * (0.7 + this.random() * 0.18),
      (depth - 1) | 0,
    );
    this.grow(
      endX,
      endY,
      angle + 0.2 + this.random() * 0.4,
      length * (0.7 + this.random() * 0.18),
      (depth - 1) | 0,
    );
  }

  private random(): number {
    this.seed = (this.seed * 69069 + 1) >>> 0; // It wraps, because it is a uint.
    return this.seed / 4294967296;
  }
}

class Petal extends Shape {
  private phase = Math.random() * 10;

  constructor() {
    super();
    this.graphics.beginFill(0xf48fb1, 0.85);
    this.graphics.drawEllipse(-4, -2, 8, 4);
    this.x = 140 + Math.random() * 500;
    this.y = 120 + Math.random() * 320;
  }

  drift(time: number): void {
    this.x += 0.5 + Math.sin(time * 2 + this.phase) * 0.5;
    this.y += 0.45;
    this.rotation = (time + this.phase) * 70;
    if (this.y > 445 || this.x > 645) {
      this.x = 150 + Math.random() * 300;
      this.y = 110 + Math.random() * 110;
    }
  }
}
