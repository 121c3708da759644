/**
 * Two marks of Flash's picture. These fills only touch, yet none of the black
 * behind them shows through. And the translucent line is one even colour,
 * however often it crosses itself.
 */
import { Shape, type Stage } from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0x000000 };

function corner(column: number, row: number): number[] {
  return [
    column * 64 - 64 + 22 * Math.sin(column * 7 + row * 13),
    row * 60 - 60 + 20 * Math.sin(column * 11 + row * 5),
  ];
}

function colorAt([x, y]: number[], shade: number): number {
  const across = Math.max(0, Math.min(1, (x + y) / 1100));
  return (
    (((250 - 90 * across ** 2) * shade) << 16) |
    (((205 - 150 * across) * shade) << 8) |
    ((105 + 60 * across) * shade)
  );
}

export default function noSeams(stage: Stage): void {
  const g = stage.addChild(new Shape()).graphics;
  for (let row = 0; row < 10; row++) {
    for (let column = 0; column < 12; column++) {
      for (const third of [corner(column + 1, row), corner(column, row + 1)]) {
        g.beginFill(colorAt(third, 0.9 + 0.1 * Math.random()));
        g.drawPath(
          [1, 2, 2],
          [...corner(column, row), ...third, ...corner(column + 1, row + 1)],
        );
      }
    }
  }
  g.endFill();

  g.lineStyle(30, 0xffffff, 0.55);
  g.moveTo(320, 240);
  for (let i = 1; i <= 400; i++) {
    const t = (i / 400) * 2 * Math.PI;
    g.lineTo(320 + 230 * Math.sin(2 * t), 240 + 155 * Math.sin(3 * t));
  }
}
