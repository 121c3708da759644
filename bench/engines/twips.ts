import {
  Bitmap,
  BitmapData,
  BlurFilter,
  ColorTransform,
  createStage,
  GlowFilter,
  type Graphics,
  Matrix,
  Point,
  Shape,
  Sprite,
  type Stage,
} from 'twips';
import * as Scenes from '../scenes/scene.js';
import { bitmapLoop } from './bitmap-loops.js';
import { createCanvas, type Draw, type Engine, shared } from './engine.js';

const { OUTLINE_COLOR, OUTLINE_WIDTH, TRANSLUCENT } = Scenes;
const DEGREES = 180 / Math.PI;
const BLUR_PASSES = 2;

export async function open(): Promise<Engine> {
  const canvas = createCanvas();
  const stage = await createStage({
    canvas,
    width: Scenes.WIDTH,
    height: Scenes.HEIGHT,
    backgroundColor: Scenes.BACKGROUND,
    pixelRatio: 1,
    autoStart: false,
  });
  const { device } = canvas.getContext('webgpu')!.getConfiguration()!;
  return {
    picture: () => canvas,
    build(scene) {
      // A frame's listeners are part of what `frameStats` counts.
      stage.addEventListener('enterFrame', build(stage, scene));
      return () => stage.tick();
    },
    finish: () => device.queue.onSubmittedWorkDone(),
    stats: () => stage.frameStats,
    close() {
      stage.dispose();
      device.destroy();
    },
  };
}

function build(stage: Stage, scene: Scenes.Scene): Draw {
  switch (scene.kind) {
    case 'sprites':
      return sprites(stage, scene);
    case 'cards':
      return cards(stage, scene);
    case 'redraw':
      return redraw(stage, scene);
    case 'lines':
      return lines(stage, scene);
    case 'artwork':
      return artwork(stage, scene);
    case 'mesh':
      return mesh(stage, scene);
    case 'filters':
      return filters(stage, scene);
    case 'stamps':
    case 'feedback': {
      const flash = { BitmapData, BlurFilter, ColorTransform, Point, Shape };
      const { bitmap, draw } = bitmapLoop(flash, scene);
      stage.addChild(new Bitmap(bitmap));
      return draw;
    }
  }
}

function traceOutline(graphics: Graphics, outline: Scenes.Outline): void {
  graphics.moveTo(outline[0], outline[1]);
  for (let i = 2; i < outline.length; i += 4) {
    graphics.curveTo(outline[i], outline[i + 1], outline[i + 2], outline[i + 3]);
  }
  graphics.endFill();
}

function place(shape: Shape, pose: Scenes.Pose): void {
  shape.x = pose.x;
  shape.y = pose.y;
  shape.rotation = pose.radians * DEGREES;
}

function toBitmap({ size, pixels }: Scenes.Texture): BitmapData {
  const bitmap = new BitmapData(size, size, false);
  const view = new DataView(pixels.buffer);
  const argb = (_: unknown, i: number): number => 0xff000000 | (view.getUint32(4 * i) >>> 8);
  bitmap.setVector(bitmap.rect, Uint32Array.from({ length: size * size }, argb));
  return bitmap;
}

function beginGradient(graphics: Graphics, { kind, colors, radius }: Scenes.Gradient): void {
  const box = new Matrix();
  box.createGradientBox(2 * radius, 2 * radius, 0, -radius, -radius);
  const alphas = colors.map(() => 1);
  const ratios = colors.map((_, i) => Math.round((255 * i) / (colors.length - 1)));
  graphics.beginGradientFill(kind, colors, alphas, ratios, box);
}

function sprites(stage: Stage, { sprites, firstMoving, isScreened }: Scenes.SpritesScene): Draw {
  const bitmapOf = shared(toBitmap);
  const shapes = sprites.map(({ outline, paint, isStroked, pose }, i) => {
    const shape = stage.addChild(new Shape());
    const { graphics } = shape;
    if (isStroked) graphics.lineStyle(OUTLINE_WIDTH, OUTLINE_COLOR);
    if (paint.kind === 'solid') graphics.beginFill(paint.color);
    else if (paint.kind !== 'bitmap') beginGradient(graphics, paint);
    else graphics.beginBitmapFill(bitmapOf(paint.texture), null, true, true);
    traceOutline(graphics, outline);
    place(shape, pose);
    if (isScreened && i >= firstMoving) shape.blendMode = 'screen';
    return shape;
  });
  return () => {
    for (let i = firstMoving; i < shapes.length; i++) place(shapes[i], sprites[i].pose);
  };
}

function cards(stage: Stage, { cards }: Scenes.CardsScene): Draw {
  const lens = stage.transform.perspectiveProjection!;
  lens.focalLength = Scenes.FOCAL_LENGTH;
  lens.projectionCenter = new Point(Scenes.WIDTH / 2, Scenes.HEIGHT / 2);
  const shapes = cards.map(({ outline, color }) => {
    const shape = stage.addChild(new Shape());
    shape.graphics.lineStyle(OUTLINE_WIDTH, OUTLINE_COLOR);
    shape.graphics.beginFill(color);
    traceOutline(shape.graphics, outline);
    return shape;
  });
  return () => {
    for (let i = 0; i < shapes.length; i++) {
      const { x, y, radians } = cards[i].pose;
      shapes[i].rotationY = radians * DEGREES;
      shapes[i].x = x;
      shapes[i].y = y;
    }
  };
}

function redraw(stage: Stage, { shapes }: Scenes.RedrawScene): Draw {
  const canvases = shapes.map(() => stage.addChild(new Shape()).graphics);
  return () => {
    for (let i = 0; i < shapes.length; i++) {
      const graphics = canvases[i];
      graphics.clear();
      graphics.lineStyle(OUTLINE_WIDTH, OUTLINE_COLOR);
      graphics.beginFill(shapes[i].color, TRANSLUCENT);
      traceOutline(graphics, shapes[i].outline);
    }
  };
}

function tracePolyline(graphics: Graphics, points: Float64Array): void {
  graphics.moveTo(points[0], points[1]);
  for (let i = 2; i < points.length; i += 2) graphics.lineTo(points[i], points[i + 1]);
}

function lines(stage: Stage, { lines }: Scenes.LinesScene): Draw {
  const { graphics } = stage.addChild(new Shape());
  return () => {
    graphics.clear();
    for (const { points, color, fill } of lines) {
      graphics.lineStyle(1, color, TRANSLUCENT);
      if (fill !== null) graphics.beginFill(fill);
      tracePolyline(graphics, points);
      if (fill !== null) graphics.endFill();
    }
  };
}

function artwork(stage: Stage, { paths, view }: Scenes.ArtworkScene): Draw {
  const picture = stage.addChild(new Sprite());
  const { graphics } = picture;
  for (const { fill, stroke, thickness, commands, data } of paths) {
    if (stroke === null) graphics.lineStyle();
    else graphics.lineStyle(thickness, stroke);
    if (fill !== null) graphics.beginFill(fill);
    graphics.drawPath(commands, data);
    graphics.endFill();
  }
  return () => {
    picture.x = view.x;
    picture.y = view.y;
    picture.scaleX = picture.scaleY = view.scale;
  };
}

function mesh(stage: Stage, { texture, vertices, indices, uvs }: Scenes.MeshScene): Draw {
  const { graphics } = stage.addChild(new Shape());
  const bitmap = toBitmap(texture);
  return () => {
    graphics.clear();
    graphics.beginBitmapFill(bitmap, null, false, true);
    graphics.drawTriangles(vertices, indices, uvs);
    graphics.endFill();
  };
}

function filters(stage: Stage, { sprites, glow }: Scenes.FiltersScene): Draw {
  const shapes = sprites.map(({ outline, color }) => {
    const shape = stage.addChild(new Shape());
    shape.graphics.beginFill(color);
    traceOutline(shape.graphics, outline);
    return shape;
  });
  const blur =
    glow === null
      ? new BlurFilter(0, 0, BLUR_PASSES)
      : new GlowFilter(glow, 1, 0, 0, 1, BLUR_PASSES);
  const list = [blur];
  return () => {
    for (let i = 0; i < shapes.length; i++) {
      // Each pass of a box w pixels wide adds (w² - 1) / 12 to the variance.
      blur.blurX = blur.blurY = Math.sqrt((12 * sprites[i].sigma ** 2) / BLUR_PASSES + 1);
      shapes[i].filters = list;
      place(shapes[i], sprites[i].pose);
    }
  };
}
