/**
 * `curveTo` has one control point, and `cubicCurveTo` has two. Drag any point.
 */
import { Event, MouseEvent, Sprite } from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xfaf3e3,
  frameRate: 60,
};

export default class Curves extends Sprite {
  private readonly quadratic = this.createHandles(
    0xe8452c,
    [70, 200],
    [250, 30],
    [570, 190],
  );
  private readonly cubic = this.createHandles(
    0x1f4e79,
    [70, 400],
    [220, 190],
    [400, 450],
    [570, 290],
  );

  constructor() {
    super();
    this.stage!.addEventListener(MouseEvent.MOUSE_UP, () => this.stopDrag());
    this.addEventListener(Event.ENTER_FRAME, () => this.draw());
    this.draw();
  }

  private createHandles(color: number, ...points: number[][]): Sprite[] {
    return points.map(([x, y], i) => {
      const handle = Object.assign(this.addChild(new Sprite()), {
        x,
        y,
        buttonMode: true,
      });
      const isAnchor = i === 0 || i === points.length - 1;
      handle.graphics.beginFill(color, 0.12);
      handle.graphics.drawCircle(0, 0, 22);
      handle.graphics.lineStyle(3, color);
      handle.graphics.beginFill(isAnchor ? color : 0xffffff);
      handle.graphics.drawCircle(0, 0, 8);
      handle.addEventListener(MouseEvent.MOUSE_DOWN, () => handle.startDrag());
      return handle;
    });
  }

  private draw(): void {
    const g = this.graphics;
    g.clear();
    g.lineStyle(1.5, 0x1f1d24, 0.25);
    for (const [first, ...others] of [this.quadratic, this.cubic]) {
      g.moveTo(first.x, first.y);
      for (const { x, y } of others) g.lineTo(x, y);
    }

    const [a, b, c] = this.quadratic;
    g.lineStyle(6, 0xe8452c);
    g.moveTo(a.x, a.y);
    g.curveTo(b.x, b.y, c.x, c.y);

    const [p, q, r, s] = this.cubic;
    g.lineStyle(6, 0x1f4e79);
    g.moveTo(p.x, p.y);
    g.cubicCurveTo(q.x, q.y, r.x, r.y, s.x, s.y);
  }
}
