import {
  BitmapData,
  Matrix3D,
  PerspectiveProjection,
  Shape,
  TriangleCulling,
  Utils3D,
  Vector3D,
  type Graphics,
} from 'twips';
import { createThemedStage } from '../canvas/themed-stage.js';
import { byId } from '../dom.js';
import type { Editor } from '../model/editor.js';
import { boxAround, centerOf } from '../model/geometry.js';
import { triples, tubesOf, type Tube } from '../model/tubes.js';

const DEGREES_PER_SECOND = 36;
/** The camera's distance, in radii of the model. */
const DISTANCE = 4;
const BALL_SIZE = 48;

/** The tubes as one mesh around the origin, within a radius of 1. */
interface Model {
  vertices: number[];
  normals: number[];
  /** For each vertex, which of the lit balls has its colour. */
  balls: number[];
  triangles: number[][];
  lighting: BitmapData;
}

/** A row of lit balls, one in each colour. A normal's x and y then tell where to find its shade. */
function paintBalls(colors: number[]): BitmapData {
  const bitmap = new BitmapData(BALL_SIZE * colors.length, BALL_SIZE, false);
  for (let row = 0; row < BALL_SIZE; row++) {
    for (let column = 0; column < bitmap.width; column++) {
      const [x, y] = [column % BALL_SIZE, row].map((at) => (2 * at + 1) / BALL_SIZE - 1);
      const z = Math.sqrt(Math.max(1 - x * x - y * y, 0));
      const diffuse = Math.max(-0.4 * x - 0.6 * y + 0.69 * z, 0);
      const gloss = 0.6 * Math.max(-0.22 * x - 0.33 * y + 0.92 * z, 0) ** 24 + 0.14 * diffuse;
      const color = colors[Math.floor(column / BALL_SIZE)];
      const shade = (shift: number): number =>
        Math.min(((color >> shift) & 255) * (0.45 + 0.6 * diffuse) + 255 * gloss, 255) << shift;
      bitmap.setPixel(column, row, shade(16) | shade(8) | shade(0));
    }
  }
  return bitmap;
}

function modelOf(tubes: Tube[]): Model | null {
  const points = tubes.flatMap(({ vertices }) => triples(vertices));
  const box = boxAround(points.map(([x, y]) => ({ x, y })));
  if (!box) return null;
  const center = centerOf(box);
  const centered = points.map(([x, y, z]) => [x - center.x, y - center.y, z]);
  const radius = centered.reduce((most, point) => Math.max(most, Math.hypot(...point)), 0);
  const colors = [...new Set(tubes.map(({ color }) => color))].slice(0, 64);
  let first = 0;
  return {
    vertices: centered.flat().map((value) => value / radius),
    normals: tubes.flatMap(({ normals }) => [...normals]),
    balls: tubes.flatMap(({ vertices, color }) =>
      Array(vertices.length / 3).fill(Math.max(colors.indexOf(color), 0)),
    ),
    triangles: tubes.flatMap(({ vertices, indices }) => {
      const shifted = indices.map((index) => index + first);
      first += vertices.length / 3;
      return triples(shifted);
    }),
    lighting: paintBalls(colors),
  };
}

function drawModel(graphics: Graphics, model: Model, degrees: number, size: number): void {
  const matrix = new Matrix3D();
  matrix.appendRotation(degrees, Vector3D.Y_AXIS);
  matrix.appendRotation(15, Vector3D.X_AXIS);
  const uvt: number[] = [];
  matrix.transformVectors(model.normals, uvt);
  const ballCount = model.lighting.width / BALL_SIZE;
  model.balls.forEach((ball, i) => {
    uvt[3 * i] = (ball + 0.5 + 0.47 * uvt[3 * i]) / ballCount;
    uvt[3 * i + 1] = 0.5 + 0.47 * uvt[3 * i + 1];
  });

  const lens = new PerspectiveProjection();
  lens.focalLength = 0.45 * size * DISTANCE;
  matrix.appendTranslation(0, 0, DISTANCE);
  matrix.append(lens.toMatrix3D());
  const projected: number[] = [];
  Utils3D.projectVectors(matrix, model.vertices, projected, uvt);

  // There is no depth buffer, so the farthest triangles, whose t is least, are drawn first.
  const nearness = ([a, b, c]: number[]): number =>
    uvt[3 * a + 2] + uvt[3 * b + 2] + uvt[3 * c + 2];
  model.triangles.sort((p, q) => nearness(p) - nearness(q));
  graphics.beginBitmapFill(model.lighting, null, false, true);
  graphics.drawTriangles(projected, model.triangles.flat(), uvt, TriangleCulling.POSITIVE);
  graphics.endFill();
}

/** Turns the selection's tubes in the 3D pane while that is open. A drag turns them by hand. */
export async function createTubeView(editor: Editor): Promise<void> {
  const pane = byId('tube-pane');
  const canvas = byId<HTMLCanvasElement>('tube');
  const stage = await createThemedStage(canvas, () => editor.notify());
  const shape = stage.addChild(new Shape());
  const prefersStill = matchMedia('(prefers-reduced-motion)');
  let model: Model | null = null;
  let [isStale, isRunning] = [true, false];
  let [degrees, lastTime] = [-25, 0];

  const drawFrame = (time: number): void => {
    if (isStale) {
      model?.lighting.dispose();
      model = pane.hidden ? null : modelOf(tubesOf(editor));
      byId('no-tube').hidden = model !== null;
      isStale = false;
    }
    const isHeld = canvas.matches(':active') || prefersStill.matches;
    if (!isHeld) degrees += (DEGREES_PER_SECOND * Math.min(time - lastTime, 100)) / 1000;
    lastTime = time;
    const { stageWidth, stageHeight } = stage;
    Object.assign(shape, { x: stageWidth / 2, y: stageHeight / 2 }).graphics.clear();
    if (model) drawModel(shape.graphics, model, degrees, Math.min(stageWidth, stageHeight));
    stage.render();
    isRunning = model !== null;
    if (isRunning) requestAnimationFrame(drawFrame);
  };

  editor.addEventListener('change', () => {
    isStale = true;
    if (isRunning || pane.hidden) return;
    isRunning = true;
    requestAnimationFrame(drawFrame);
  });
  canvas.onpointermove = ({ buttons, movementX }) => buttons && (degrees -= movementX / 2);
}
