/**
 * `drawTriangles` bends a bitmap over a mesh: the indices share corners between
 * triangles, and the uv numbers pin the picture to them. Hold the mouse down to
 * see the mesh.
 */
import { BitmapData, Event, MouseEvent, Shape, type Stage } from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xcfe6ea,
  frameRate: 60,
};

const COLUMNS = 32;
const ROWS = 12;

function createFlag(): BitmapData {
  const art = new Shape();
  [0x1f4e79, 0x2a9d8f, 0xfaf3e3, 0xf6b93b, 0xe8452c].forEach((color, i) => {
    art.graphics.beginFill(color);
    art.graphics.drawRect(0, i * 80, 640, 80);
  });
  [0xfaf3e3, 0x1f4e79, 0xfaf3e3, 0xe8452c].forEach((color, i) => {
    art.graphics.beginFill(color);
    art.graphics.drawCircle(220, 200, 136 - i * 32);
  });
  const flag = new BitmapData(640, 400, false);
  flag.draw(art);
  return flag;
}

export default function triangles(stage: Stage): void {
  const flag = createFlag();
  const uv: number[] = [];
  const indices: number[] = [];
  for (let row = 0; row <= ROWS; row++) {
    for (let column = 0; column <= COLUMNS; column++) {
      const corner = uv.length / 2;
      const below = corner + COLUMNS + 1;
      if (row < ROWS && column < COLUMNS)
        indices.push(corner, corner + 1, below, corner + 1, below + 1, below);
      uv.push(column / COLUMNS, row / ROWS);
    }
  }

  const g = stage.addChild(new Shape()).graphics;
  const vertices = new Float64Array(uv.length);
  let time = 0;
  let showsMesh = false;

  function wave(): void {
    time += 0.06;
    for (let i = 0; i < uv.length; i += 2) {
      const [u, v] = [uv[i], uv[i + 1]];
      const phase = u * 10 + v * 2.5 - time;
      vertices[i] = 90 + u * 470 + Math.cos(phase) * 18 * u;
      vertices[i + 1] =
        70 + v * 290 + u * 24 + Math.sin(phase) * 28 * Math.sqrt(u);
    }
    g.clear();
    if (showsMesh) g.lineStyle(1, 0x000000, 0.5);
    g.beginBitmapFill(flag, null, false, true);
    g.drawTriangles(vertices, indices, uv);
    g.endFill();
    g.lineStyle(10, 0x1f1d24);
    g.moveTo(86, 54);
    g.lineTo(86, 490);
  }

  stage.addEventListener(MouseEvent.MOUSE_DOWN, () => (showsMesh = true));
  stage.addEventListener(MouseEvent.MOUSE_UP, () => (showsMesh = false));
  stage.addEventListener(Event.ENTER_FRAME, wave);
  wave();
}
