/**
 * A pencil tool: `moveTo` when the button goes down, and `lineTo` as the
 * pointer moves. Pick a colour below. Keys 1 to 9 set the width, and Delete
 * wipes the page.
 */
import {
  Keyboard,
  KeyboardEvent,
  MouseEvent,
  Shape,
  Sprite,
  type Stage,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xfffdf7,
  frameRate: 60,
};

const COLORS = [0x1f1d24, 0xe8452c, 0xf6b93b, 0x2a9d8f, 0x1f4e79];

export default function pencil(stage: Stage): void {
  const page = stage.addChild(new Shape()).graphics;
  let color = COLORS[0];
  let thickness = 4;
  let drawing = false;

  stage.addEventListener(MouseEvent.MOUSE_DOWN, (event: MouseEvent) => {
    if (event.target !== stage) return;
    drawing = true;
    page.lineStyle(thickness, color);
    page.moveTo(event.stageX, event.stageY);
  });
  stage.addEventListener(MouseEvent.MOUSE_MOVE, (event: MouseEvent) => {
    if (drawing) page.lineTo(event.stageX, event.stageY);
  });
  stage.addEventListener(MouseEvent.MOUSE_UP, () => (drawing = false));
  stage.addEventListener(
    KeyboardEvent.KEY_DOWN,
    ({ keyCode }: KeyboardEvent) => {
      const digit = keyCode - Keyboard.NUMBER_0;
      if (digit >= 1 && digit <= 9) thickness = digit * 2;
      if (keyCode === Keyboard.DELETE || keyCode === Keyboard.BACKSPACE)
        page.clear();
    },
  );

  const swatches = COLORS.map((ink, i) => {
    const swatch = Object.assign(stage.addChild(new Sprite()), {
      x: 216 + i * 52,
      y: 436,
      buttonMode: true,
    });
    swatch.graphics.beginFill(ink);
    swatch.graphics.drawCircle(0, 0, 15);
    swatch.addEventListener(MouseEvent.CLICK, () => choose(i));
    return swatch;
  });
  function choose(chosen: number): void {
    color = COLORS[chosen];
    swatches.forEach(
      (swatch, i) => (swatch.scaleX = swatch.scaleY = i === chosen ? 1.4 : 1),
    );
  }
  choose(0);

  // A flourish to start from.
  page.lineStyle(4, COLORS[1]);
  page.moveTo(110, 230);
  for (let t = 0; t < 10 * Math.PI; t += 0.08) {
    const loop = 25 + 65 * Math.sin(t / 10);
    page.lineTo(
      110 + t * 13.4 + loop * 0.6 * Math.sin(t),
      205 + loop * Math.cos(t),
    );
  }
}
