/**
 * Rows of linear, radial and focal gradients; columns that pad, reflect and
 * repeat. The last column reflects too, but mixes its colours in linear light.
 */
import {
  GradientType,
  InterpolationMethod,
  Matrix,
  Shape,
  SpreadMethod,
  type Stage,
} from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0x17151f };

const COLUMNS = [
  [SpreadMethod.PAD, InterpolationMethod.RGB],
  [SpreadMethod.REFLECT, InterpolationMethod.RGB],
  [SpreadMethod.REPEAT, InterpolationMethod.RGB],
  [SpreadMethod.REFLECT, InterpolationMethod.LINEAR_RGB],
];
const ROWS = [
  { type: GradientType.LINEAR, focus: 0 },
  { type: GradientType.RADIAL, focus: 0 },
  { type: GradientType.RADIAL, focus: 0.6 },
];

export default function gradients(stage: Stage): void {
  const g = stage.addChild(new Shape()).graphics;
  const box = new Matrix();
  const colors = [0xffe08a, 0xf0456a, 0x2b2a8f];

  ROWS.forEach(({ type, focus }, row) => {
    COLUMNS.forEach(([spread, interpolation], column) => {
      const x = 28 + column * 150;
      const y = 23 + row * 150;
      box.createGradientBox(70, 70, Math.PI / 4, x + 32, y + 32);
      g.beginGradientFill(
        type,
        colors,
        [1, 1, 1],
        [0, 128, 255],
        box,
        spread,
        interpolation,
        focus,
      );
      g.drawRoundRect(x, y, 134, 134, 28);
    });
  });
}
