/**
 * `drawPath` takes a whole outline at once, and a rule for where it crosses
 * itself: even-odd in the upper row, non-zero in the lower. The first column is
 * plain polygons.
 */
import {
  GraphicsPathCommand,
  GraphicsPathWinding,
  Shape,
  type Stage,
} from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0x1f4e79 };

export default function pathsAndWinding(stage: Stage): void {
  const g = stage.addChild(new Shape()).graphics;

  /** Joins every `skip`th of `corners` points on a circle. */
  function star(
    x: number,
    y: number,
    corners: number,
    skip: number,
    winding: string,
  ): void {
    const commands: number[] = [];
    const data: number[] = [];
    for (let i = 0; i <= corners; i++) {
      const angle = (2 * Math.PI * i * skip) / corners;
      commands.push(
        i === 0 ? GraphicsPathCommand.MOVE_TO : GraphicsPathCommand.LINE_TO,
      );
      data.push(x + 86 * Math.sin(angle), y - 86 * Math.cos(angle));
    }
    g.drawPath(commands, data, winding);
  }

  [GraphicsPathWinding.EVEN_ODD, GraphicsPathWinding.NON_ZERO].forEach(
    (winding, row) => {
      const y = 135 + row * 210;
      g.lineStyle(2, 0xfaf3e3);
      g.beginFill(0x2a9d8f);
      star(120, y, 3 + row * 3, 1, winding);
      g.beginFill(0xf6b93b);
      star(320, y, 5, 2, winding);
      g.beginFill(0xe8452c);
      star(520, y, 11, 4, winding);
    },
  );
}
