/**
 * The ready-made shapes: rectangles, rounded rectangles, circles and ellipses,
 * filled and outlined.
 */
import { Sprite } from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0xfaf3e3 };

export default class Primitives extends Sprite {
  constructor() {
    super();
    const g = this.graphics;

    g.beginFill(0xe8452c);
    g.drawRect(50, 60, 160, 160);
    g.beginFill(0xf6b93b);
    g.drawCircle(320, 140, 80);
    g.beginFill(0x1f4e79);
    g.drawRoundRect(430, 60, 160, 160, 70);

    // Each corner can have a radius of its own.
    g.beginFill(0x2a9d8f);
    g.drawRoundRectComplex(50, 260, 160, 160, 80, 0, 0, 80);

    // Shapes that overlap within one fill cut holes in each other.
    g.beginFill(0x1f4e79);
    g.drawEllipse(240, 300, 160, 80);
    g.drawEllipse(280, 260, 80, 160);
    g.endFill();

    // With no fill, there is only the outline.
    for (let i = 0; i < 5; i++) {
      g.lineStyle(8 - i * 1.5, 0xe8452c);
      g.drawCircle(510, 340 + i * 8, 76 - i * 16);
    }
  }
}
