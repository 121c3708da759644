/**
 * `Point` and `Rectangle` draw nothing, but do the sums. Drag a box: red is the
 * `intersection`, the outline is the inflated `union`, and the dots are
 * interpolated between the centres.
 */
import {
  Event,
  MouseEvent,
  Point,
  Rectangle,
  Shape,
  Sprite,
  type Stage,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xfaf3e3,
  frameRate: 60,
};

export default function geometry(stage: Stage): void {
  const boxes = [
    [0xf6b93b, 230, 190],
    [0x2a9d8f, 410, 290],
  ].map(([color, x, y]) => {
    const box = Object.assign(stage.addChild(new Sprite()), {
      x,
      y,
      buttonMode: true,
    });
    box.graphics.beginFill(color);
    box.graphics.drawRect(-130, -100, 260, 200);
    box.addEventListener(MouseEvent.MOUSE_DOWN, () =>
      box.startDrag(false, new Rectangle(0, 0, 640, 480)),
    );
    stage.addEventListener(MouseEvent.MOUSE_UP, () => box.stopDrag());
    return box;
  });
  const g = stage.addChild(new Shape()).graphics;

  function measure(): void {
    const [a, b] = boxes.map((box) => box.getBounds(stage));
    g.clear();

    const both = a.intersection(b);
    g.beginFill(0xe8452c);
    g.drawRect(both.x, both.y, both.width, both.height);

    const [from, to] = boxes.map(({ x, y }) => new Point(x, y));
    const steps = Math.ceil(Point.distance(from, to) / 20) || 1;
    for (let i = 0; i <= steps; i++) {
      const dot = Point.interpolate(from, to, i / steps);
      g.beginFill(both.containsPoint(dot) ? 0xffffff : 0x1f1d24);
      g.drawCircle(dot.x, dot.y, i % steps ? 3.5 : 8);
    }
    g.endFill();

    const around = a.union(b);
    around.inflate(16, 16);
    g.lineStyle(2, 0x1f4e79);
    g.drawRoundRect(around.x, around.y, around.width, around.height, 24);
  }
  stage.addEventListener(Event.ENTER_FRAME, measure);
  measure();
}
