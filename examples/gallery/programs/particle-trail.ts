/**
 * Glowing trails by bitmap feedback: each frame blurs and dims the last, and
 * draws the sparks on top. The pixels never leave the GPU. Hold the mouse down
 * to gather the sparks.
 */
import {
  Bitmap,
  BitmapData,
  BlendMode,
  BlurFilter,
  ColorTransform,
  Event,
  MouseEvent,
  Point,
  Shape,
  type Stage,
} from 'twips';

export const settings = {
  width: 640,
  height: 480,
  backgroundColor: 0,
  frameRate: 60,
};

const COLORS = [0xff5a2c, 0xffb347, 0x3ca8ff, 0xd04cff];

export default function particleTrail(stage: Stage): void {
  const trails = new BitmapData(640, 480, false, 0);
  stage.addChild(new Bitmap(trails, 'auto', true));
  const blur = new BlurFilter(2, 2, 1);
  const dim = new ColorTransform(0.95, 0.94, 0.97, 1, -1, -1, -1);
  const pen = new Shape();

  const sparks = Array.from({ length: 260 }, (_, i) => {
    const place = Point.polar(
      30 + 190 * Math.random(),
      Math.random() * 2 * Math.PI,
    );
    const speed = 2.6 / place.length;
    return {
      x: 320 + place.x,
      y: 240 + place.y,
      vx: -place.y * speed,
      vy: place.x * speed,
      color: COLORS[i % 4],
    };
  });

  let held = false;
  stage.addEventListener(MouseEvent.MOUSE_DOWN, () => (held = true));
  stage.addEventListener(MouseEvent.MOUSE_UP, () => (held = false));

  function step(moves: number): void {
    const target = held
      ? new Point(stage.mouseX, stage.mouseY)
      : new Point(320, 240);
    const g = pen.graphics;
    g.clear();
    for (const spark of sparks) {
      g.lineStyle(1.5, spark.color, 0.8, false, 'normal', 'none');
      g.moveTo(spark.x, spark.y);
      for (let i = 0; i < moves; i++) {
        const dx = target.x - spark.x;
        const dy = target.y - spark.y;
        const pull = (held ? 0.4 : 0.06) / (Math.hypot(dx, dy) + 10);
        const drag = Math.hypot(spark.vx, spark.vy) > 4 ? 0.97 : 1;
        spark.vx = (spark.vx + dx * pull) * drag;
        spark.vy = (spark.vy + dy * pull) * drag;
        g.lineTo((spark.x += spark.vx), (spark.y += spark.vy));
      }
    }
    trails.applyFilter(trails, trails.rect, new Point(), blur);
    trails.colorTransform(trails.rect, dim);
    trails.draw(pen, null, null, BlendMode.ADD);
  }

  // A running start, so that the first picture has trails.
  for (let i = 0; i < 12; i++) step(4);
  stage.addEventListener(Event.ENTER_FRAME, () => step(1));
}
