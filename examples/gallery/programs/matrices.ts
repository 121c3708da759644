/**
 * Every face here is the same flat square. A `Matrix` skews it into place, and
 * a `ColorTransform` gives it its shade.
 */
import {
  ColorTransform,
  Event,
  Matrix,
  Shape,
  Sprite,
  type Stage,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0x17151f,
  frameRate: 60,
};

const SIDE = 34;
const ACROSS = Math.cos(Math.PI / 6);

/** The top, and the left and right walls, which are stretched downwards. */
const FACES = [
  { matrix: new Matrix(ACROSS, 0.5, -ACROSS, 0.5, 0, -SIDE), light: 1 },
  { matrix: new Matrix(-ACROSS, -0.5, 0, 2), light: 0.68 },
  { matrix: new Matrix(ACROSS, -0.5, 0, 2), light: 0.42 },
];

export default function matrices(stage: Stage): void {
  const towers: { tower: Sprite; y: number; distance: number }[] = [];
  for (let row = 0; row < 9; row++) {
    for (let column = 0; column < 9; column++) {
      const tower = stage.addChild(new Sprite());
      const distance = Math.hypot(row - 4, column - 4);
      tower.x = 320 + (column - row) * SIDE * ACROSS;
      towers.push({ tower, y: 92 + ((column + row) * SIDE) / 2, distance });

      for (const { matrix, light } of FACES) {
        const face = tower.addChild(new Shape());
        face.graphics.beginFill(0xffffff);
        face.graphics.drawRect(0, 0, SIDE, SIDE);
        face.transform.matrix = matrix;
        face.transform.colorTransform = new ColorTransform(
          light,
          light * (0.9 - distance / 9),
          0.2 + light * (0.2 + distance / 40),
        );
      }
    }
  }

  let time = 0;
  function ripple(): void {
    time += 0.05;
    for (const { tower, y, distance } of towers)
      tower.y = y - 20 * Math.cos(distance * 1.1 - time);
  }
  stage.addEventListener(Event.ENTER_FRAME, ripple);
  ripple();
}
