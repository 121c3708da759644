// Runs in the page: builds a random tree, and edits it at random.

import * as twips from '../../src/index.js';
import { seeded } from '../raster/random-shapes.js';

export function randomEditor(stage, seed, blendModes, hasDepth) {
  const random = seeded(seed);
  const bitmap = new twips.BitmapData(6, 6, true, 0xc0336699);
  const objects = [];
  const backdrop = kit.rect(stage, 0xffeecc, [0, 0, 999, 999]);
  const place = () => random.between(-20, stage.stageWidth * 0.6);
  const color = () => Math.floor(random() * 0xffffff);

  function redraw({ graphics }) {
    graphics.clear();
    const joints = random.pick(['round', 'miter']);
    graphics.lineStyle(
      random.pick([NaN, 1, 3, 14]),
      color(),
      0.7,
      random() < 0.2,
      'normal',
      null,
      joints,
      9,
    );
    if (random() < 0.3) graphics.beginBitmapFill(bitmap);
    else graphics.beginFill(color(), random.pick([1, 0.5]));
    if (random() < 0.5) graphics.drawCircle(0, 0, random.between(3, 30));
    else graphics.drawPath([1, 2, 2, 2], [0, 0, 40, 0, 3, random.between(5, 30), 0, 0]);
  }

  function adopt(child) {
    const parent = random() < 0.4 ? stage : (random.pick(objects) ?? stage);
    if (!child.contains(parent))
      parent.addChildAt(child, Math.floor(random() * parent.numChildren));
  }

  const filters = () => [[], [new twips.BlurFilter(6, 3)], [new twips.DropShadowFilter(9)]];
  const edits = [
    redraw,
    adopt,
    adopt,
    (object) => object.parent?.removeChild(object),
    (object) => Object.assign(object, { x: place(), y: place() }),
    (object) => (object.x += 1.3),
    (object) => (object.rotation = random.between(0, 360)),
    (object) => (object.scaleX = random.between(0.5, 2)),
    (object) => (object.alpha = random.pick([1, 0.6])),
    (object) => (object.visible = random() < 0.8),
    (object) => (object.cacheAsBitmap = random() < 0.5),
    (object) => (object.filters = random.pick(filters())),
    (object) => (object.blendMode = random.pick(blendModes)),
    (object) => (object.opaqueBackground = random() < 0.3 ? color() : null),
    (object) => (object.scrollRect = random() < 0.4 ? new twips.Rectangle(-9, -9, 90, 70) : null),
    (object) => {
      const mask = random.pick(objects);
      object.mask = random() < 0.6 && mask !== object ? mask : null;
    },
    (object) => {
      const mask = random.pick(objects.filter((other) => other !== object));
      Object.assign(object, { cacheAsBitmap: true, mask });
      mask.cacheAsBitmap = true;
    },
    () => (backdrop.alpha = random()),
    () => bitmap.setPixel32(random() * 6, random() * 6, 0xff000000 | color()),
  ];

  const editsInDepth = [
    (object) => (object.rotationY = random.between(-80, 80)),
    (object) => (object.rotationX += 25),
    (object) => (object.z = random.between(-450, 300)),
    (object) => (object.transform.matrix = new twips.Matrix(1, 0, 0, 1, place(), place())),
    ({ transform }) => {
      transform.perspectiveProjection ??= new twips.PerspectiveProjection();
      transform.perspectiveProjection.fieldOfView = random.between(30, 120);
    },
  ];
  if (hasDepth) edits.push(...editsInDepth, ...editsInDepth);

  for (let i = 0; i < 14; i++) {
    const object = Object.assign(new twips.Sprite(), { x: place(), y: place() });
    redraw(object);
    adopt(object);
    objects.push(object);
  }
  return {
    edit: () => random.pick(edits)(random.pick(objects)),
    /** Makes the next frame paint everything, with no cached bitmap from before. */
    forget() {
      for (const object of objects) object.graphics.lineStyle();
      const { quality } = stage;
      stage.quality = 'low';
      stage.render();
      stage.quality = quality;
    },
  };
}
