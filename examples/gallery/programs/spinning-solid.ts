/**
 * A textured cube from `Matrix3D`, `Utils3D.projectVectors` and
 * `drawTriangles`, in true perspective. Drag it, or click it and use the arrow
 * keys. Space stops and starts it.
 */
import {
  BitmapData,
  Event,
  GradientType,
  Keyboard,
  KeyboardEvent,
  Matrix,
  Matrix3D,
  MouseEvent,
  PerspectiveProjection,
  Shape,
  type Stage,
  TriangleCulling,
  Utils3D,
  Vector3D,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0xe9e2d4,
  frameRate: 60,
};

const INKS = [0xe8452c, 0xf6b93b, 0x1f4e79, 0xfaf3e3, 0x2a9d8f];
const CORNERS = [
  -100, -100, -100, 100, -100, -100, 100, 100, -100, -100, 100, -100,
];
const LIGHT = new Vector3D(-0.4, -0.7, -0.6);

/** Four by four squares, each with a disc or a triangle. */
function createTexture(seed: number): BitmapData {
  const art = new Shape();
  const g = art.graphics;
  for (let i = 0; i < 16; i++) {
    const [x, y] = [(i % 4) * 96, (i >> 2) * 96];
    const ink = i * 3 + (i >> 2) + seed;
    g.beginFill(INKS[ink % 5]);
    g.drawRect(x, y, 96, 96);
    g.beginFill(INKS[(ink + 1 + (i % 3)) % 5]);
    if ((i + seed) % 3) g.drawCircle(x + 48, y + 48, i % 2 ? 48 : 26);
    else g.drawTriangles([x, y, x + 96, y + 96, x, y + 96]);
  }
  const texture = new BitmapData(384, 384, false);
  texture.draw(art);
  return texture;
}

export default function spinningSolid(stage: Stage): void {
  const faces = [0, 90, 180, 270, 90, 270].map((degrees, i) => {
    const side = new Matrix3D();
    side.appendRotation(degrees, i < 4 ? Vector3D.Y_AXIS : Vector3D.X_AXIS);
    return { side, texture: createTexture(i) };
  });

  const shadow = stage.addChild(new Shape()).graphics;
  const pool = new Matrix();
  pool.createGradientBox(380, 64, 0, 130, 392);
  shadow.beginGradientFill(
    GradientType.RADIAL,
    [0x40301c, 0x40301c],
    [0.35, 0],
    [0, 255],
    pool,
  );
  shadow.drawRect(130, 392, 380, 64);

  const cube = stage.addChild(new Shape());
  cube.x = 320;
  cube.y = 215;
  const lens = new PerspectiveProjection();
  lens.focalLength = 620;
  const turn = new Matrix3D();

  function rotate(across: number, down: number): void {
    turn.appendRotation(-across, Vector3D.Y_AXIS);
    turn.appendRotation(down, Vector3D.X_AXIS);
    const g = cube.graphics;
    g.clear();
    for (const { side, texture } of faces) {
      const matrix = side.clone();
      matrix.append(turn);
      const light = matrix
        .deltaTransformVector(new Vector3D(0, 0, -1))
        .dotProduct(LIGHT);
      matrix.appendTranslation(0, 0, 600);
      matrix.append(lens.toMatrix3D());

      const points: number[] = [];
      const uvt = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0];
      const indices = [0, 1, 2, 0, 2, 3];
      Utils3D.projectVectors(matrix, CORNERS, points, uvt);
      g.beginBitmapFill(texture, null, false, true);
      g.drawTriangles(points, indices, uvt, TriangleCulling.NEGATIVE);
      g.beginFill(0x1a1030, Math.max(0, 0.36 - 0.45 * light));
      g.drawTriangles(points, indices, null, TriangleCulling.NEGATIVE);
    }
  }

  let spinning = true;
  let last = { x: 0, y: 0 };
  stage.addEventListener(
    Event.ENTER_FRAME,
    () => spinning && rotate(0.6, 0.25),
  );
  stage.addEventListener(
    MouseEvent.MOUSE_DOWN,
    (event: MouseEvent) => (last = { x: event.stageX, y: event.stageY }),
  );
  stage.addEventListener(
    MouseEvent.MOUSE_MOVE,
    ({ buttonDown, stageX: x, stageY: y }: MouseEvent) => {
      if (buttonDown) rotate((x - last.x) / 2, (y - last.y) / 2);
      last = { x, y };
    },
  );
  stage.addEventListener(
    KeyboardEvent.KEY_DOWN,
    ({ keyCode }: KeyboardEvent) => {
      if (keyCode === Keyboard.SPACE) spinning = !spinning;
      if (keyCode === Keyboard.LEFT) rotate(-15, 0);
      if (keyCode === Keyboard.RIGHT) rotate(15, 0);
      if (keyCode === Keyboard.UP) rotate(0, -15);
      if (keyCode === Keyboard.DOWN) rotate(0, 15);
    },
  );
  rotate(36, 28);
}
