/**
 * What `lineStyle` offers, row by row: the three caps; the three joints; a
 * miter cut off at three limits; and dashes, made with `moveTo`, from a
 * hairline up.
 */
import { CapsStyle, JointStyle, LineScaleMode, Shape, type Stage } from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0xfaf3e3 };

export default function lineStyles(stage: Stage): void {
  const g = stage.addChild(new Shape()).graphics;

  /** A wide line, with its path on top. */
  function show(
    points: number[],
    color: number,
    caps: string,
    joints?: string,
    limit = 3,
  ): void {
    for (const [thickness, ink] of [
      [26, color],
      [1.5, 0xffffff],
    ]) {
      g.lineStyle(
        thickness,
        ink,
        1,
        false,
        LineScaleMode.NORMAL,
        caps,
        joints,
        limit,
      );
      g.moveTo(points[0], points[1]);
      for (let i = 2; i < points.length; i += 2)
        g.lineTo(points[i], points[i + 1]);
    }
  }

  const caps = [CapsStyle.NONE, CapsStyle.ROUND, CapsStyle.SQUARE];
  const joints = [JointStyle.BEVEL, JointStyle.ROUND, JointStyle.MITER];
  for (let i = 0; i < 3; i++) {
    const x = 65 + i * 195;
    show([x, 60, x + 120, 60], 0xe8452c, caps[i]);
    show(
      [x, 190, x + 60, 125, x + 120, 190],
      0x1f4e79,
      CapsStyle.NONE,
      joints[i],
    );
    show(
      [x, 250, x + 95, 285, x, 320],
      0x2a9d8f,
      CapsStyle.NONE,
      JointStyle.MITER,
      1 + i,
    );
  }

  [0, 2, 4, 8].forEach((thickness, row) => {
    g.lineStyle(
      thickness,
      0x1f1d24,
      1,
      true,
      LineScaleMode.NORMAL,
      CapsStyle.NONE,
    );
    for (let x = 55; x < 580; x += 30) {
      g.moveTo(x, 375 + row * 20);
      g.lineTo(x + 20, 375 + row * 20);
    }
  });
}
