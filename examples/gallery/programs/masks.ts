/**
 * A lens made with `mask`: a larger, coloured copy shows only inside it. Move
 * the pointer.
 */
import { MouseEvent, Point, Shape, type Stage } from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xfaf3e3,
  frameRate: 60,
};

const ZOOM = 2.5;

/** Seeds a golden angle apart, as in a sunflower. */
function createFlower(background: number, colors: number[]): Shape {
  const flower = new Shape();
  const g = flower.graphics;
  g.beginFill(background);
  g.drawRect(-100, -100, 840, 680);
  for (let i = 1; i < 900; i++) {
    const { x, y } = Point.polar(
      7.3 * Math.sqrt(i),
      i * Math.PI * (3 - Math.sqrt(5)),
    );
    g.beginFill(colors[(i % 21) % colors.length]);
    g.drawCircle(320 + x, 240 + y, 2.4 + i / 330);
  }
  return flower;
}

export default function masks(stage: Stage): void {
  stage.addChild(createFlower(0xfaf3e3, [0xb9ad97, 0xd8cdb6]));
  const enlarged = stage.addChild(
    createFlower(0x17233f, [0xf6b93b, 0xe8452c, 0x2a9d8f]),
  );
  enlarged.scaleX = enlarged.scaleY = ZOOM;

  const lens = stage.addChild(new Shape());
  lens.graphics.beginFill(0);
  lens.graphics.drawCircle(0, 0, 120);
  enlarged.mask = lens;

  const rim = stage.addChild(new Shape());
  rim.graphics.lineStyle(6, 0xffffff);
  rim.graphics.drawCircle(0, 0, 120);

  function moveTo(x: number, y: number): void {
    lens.x = rim.x = x;
    lens.y = rim.y = y;
    enlarged.x = x * (1 - ZOOM);
    enlarged.y = y * (1 - ZOOM);
  }
  stage.addEventListener(MouseEvent.MOUSE_MOVE, (event: MouseEvent) =>
    moveTo(event.stageX, event.stageY),
  );
  moveTo(410, 195);
}
