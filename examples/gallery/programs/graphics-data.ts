/**
 * A drawing as data. `drawGraphicsData` draws the leaf, `copyFrom` repeats it,
 * and `readGraphicsData` reads it back, to mark its points on the right.
 */
import {
  GradientType,
  GraphicsEndFill,
  GraphicsGradientFill,
  GraphicsPath,
  GraphicsSolidFill,
  GraphicsStroke,
  Matrix,
  Shape,
  type Stage,
} from 'twips';

export const settings = { width: 640, height: 480, backgroundColor: 0xfaf3e3 };

export default function graphicsData(stage: Stage): void {
  const outline = new GraphicsPath();
  outline.moveTo(0, 0);
  outline.curveTo(-130, -90, -60, -210);
  outline.curveTo(-35, -250, 0, -310);
  outline.curveTo(20, -250, 60, -200);
  outline.curveTo(130, -90, 0, 0);

  const veins = new GraphicsPath();
  veins.moveTo(0, 40);
  veins.curveTo(-10, -120, 0, -250);
  for (let y = -40; y > -180; y -= 45) {
    veins.moveTo(-48, y - 50);
    veins.lineTo(-4, y);
    veins.lineTo(44, y - 50);
  }

  const box = new Matrix();
  box.createGradientBox(200, 310, Math.PI / 2, -100, -310);
  const fill = new GraphicsGradientFill(
    GradientType.LINEAR,
    [0xf6d35b, 0x2a9d8f],
    [1, 1],
    [0, 255],
    box,
  );
  const stroke = new GraphicsStroke(3);
  stroke.fill = new GraphicsSolidFill(0x17494d);

  const leaf = new Shape();
  leaf.graphics.drawGraphicsData([
    stroke,
    fill,
    outline,
    new GraphicsEndFill(),
    veins,
  ]);

  for (const rotation of [-38, 38, 0]) {
    const scale = rotation ? 0.7 : 1;
    const copy = Object.assign(stage.addChild(new Shape()), {
      x: 200,
      y: 380,
      rotation,
      scaleX: scale,
      scaleY: scale,
    });
    copy.graphics.copyFrom(leaf.graphics);
  }

  const plan = Object.assign(stage.addChild(new Shape()), {
    x: 490,
    y: 380,
  }).graphics;
  for (const item of leaf.graphics.readGraphicsData()) {
    if (!(item instanceof GraphicsPath)) continue;
    const data = item.data!;
    plan.lineStyle(1, 0x17494d);
    plan.drawPath(item.commands!, data);
    plan.lineStyle();
    for (let i = 0; i < data.length; i += 2) {
      plan.beginFill(0xe8452c);
      plan.drawCircle(data[i], data[i + 1], 4);
    }
    plan.endFill();
  }
}
