/**
 * `lineGradientStyle` paints a line with a gradient, while `lineStyle` still
 * gives it its shape.
 */
import { GradientType, Matrix, Shape, type Stage } from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0x17151f };

export default function gradientStrokes(stage: Stage): void {
  const g = stage.addChild(new Shape()).graphics;
  const box = new Matrix();

  for (let i = 0; i < 9; i++) {
    box.createGradientBox(560, 480, 0, 40, 0);
    g.lineStyle(2 + i * 1.5);
    g.lineGradientStyle(
      GradientType.LINEAR,
      [0x2bd4c5, 0x7a5cff, 0xff4f81, 0xffd166],
      [0.1, 1, 1, 1],
      [0, 90, 180, 255],
      box,
    );
    g.moveTo(50, 400 + i * 5);
    g.cubicCurveTo(260, 470 - i * 12, 330, 20 + i * 30, 590, 130 + i * 34);
  }

  for (let i = 0; i < 4; i++) {
    const radius = 96 - i * 23;
    box.createGradientBox(
      radius * 2,
      radius * 2,
      i * 1.3,
      160 - radius,
      150 - radius,
    );
    g.lineStyle(14);
    g.lineGradientStyle(
      GradientType.LINEAR,
      [0xffd166, 0xff4f81, 0x7a5cff],
      [1, 1, 0],
      [0, 130, 255],
      box,
    );
    g.drawCircle(160, 150, radius);
  }
}
