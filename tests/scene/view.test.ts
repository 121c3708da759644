import { expect, test } from 'vitest';
import { usePage } from '../support/page.js';

const page = usePage({ modules: { scenes: 'src/scene/index.ts' } });

/** A red square turned and doubled by its parent to cover (8..24, 8..24), then a blue one over it. */
function drawSquares(
  _,
  stage,
  { trace = false, solo = false, selected = 2, zoom = 1, wild, shadow = null },
) {
  const square = (color, from, to) =>
    new scenes.StrokeLayer({
      line: null,
      fill: { type: 'solid', color, alpha: 1 },
      figures: [
        {
          type: 'rectangle',
          radius: 0,
          points: [
            { x: from, y: from },
            { x: to, y: to },
          ],
        },
      ],
    });
  const scene = new scenes.SceneGraph();
  const transform = { x: 24, y: 8, scaleX: 2, scaleY: 2, rotation: 90 };
  scene.addStroke(square(0xff0000, 0, 8), scene.addStroke(new scenes.StrokeLayer({ transform })));
  scene.addStroke(Object.assign(square(0x0000ff, 16, 28), { shadow }));
  scene.addStroke(square(0x00ff00, 26, 30));
  if (wild) {
    const points = [
      { x: 40, y: 40 },
      { x: Number(wild), y: 50 },
      { x: 50, y: Number(wild) },
    ];
    const stops = [{ color: 0, alpha: 0, ratio: 0 }];
    scene.addStroke(
      new scenes.StrokeLayer({
        kind: 'shape',
        points,
        line: null,
        fill: { type: 'radial', stops, angle: Number(wild) },
      }),
    );
    scene.getStrokeAt(5).transform.rotation = Number(wild);
  }
  stage.addChild(scene.view);
  scene.zoom = zoom;
  scene.viewTrace(trace);
  scene.viewSolo(solo);
  scene.selectStrokeAt(selected);
  scene.render();
}

const DIMMED = expect.closeTo(191, -0.5);

test.each([
  ['a layer, in its place', { selected: 2 }, [0xff0000, 0xff0000, 0xffffff]],
  ['a group', { selected: 1 }, [0xff0000, 0xff0000, 0xffffff]],
  ['another layer', { selected: 3 }, [0xffffff, 0x0000ff, 0x0000ff]],
  ['everything, for the root', { selected: 0 }, [0xff0000, 0x0000ff, 0x00ff00]],
])('solo view shows %s', async (_, options, colors) => {
  const picture = await page.draw(drawSquares, {}, { solo: true, ...options });
  expect([10, 20, 27].map((at) => picture.hex(at, at))).toEqual(colors);
});

test('solo view gives way to trace view', async () => {
  const picture = await page.draw(drawSquares, {}, { solo: true, trace: true });
  expect(picture.rgb(27, 27)).toEqual([DIMMED, 255, DIMMED]);
});

test('every layer is shown, in order', async () => {
  const picture = await page.draw(drawSquares, {}, {});
  expect([6, 10, 20, 27].map((at) => picture.hex(at, at))).toEqual([
    0xffffff, 0xff0000, 0x0000ff, 0x00ff00,
  ]);
});

test('trace view puts the selected layer in front, in its place, and dims the others in order', async () => {
  const picture = await page.draw(drawSquares, {}, { trace: true });
  expect([7, 8, 20, 23].map((at) => picture.hex(at, at))).toEqual([
    0xffffff, 0xff0000, 0xff0000, 0xff0000,
  ]);
  expect(picture.rgb(24, 24)).toEqual([DIMMED, DIMMED, 255]);
  expect(picture.rgb(27, 27)).toEqual([DIMMED, 255, DIMMED]);

  const other = await page.draw(drawSquares, {}, { trace: true, selected: 3 });
  expect([other.rgb(8, 8), other.hex(27, 27)]).toEqual([[255, DIMMED, DIMMED], 0x0000ff]);
});

test('zoom enlarges the layers and their filters', async () => {
  const shadow = {
    distance: 2,
    angle: 0,
    blur: 0,
    quality: 1,
    strength: 1,
    color: 0,
    alpha: 1,
    inner: false,
  };
  const picture = await page.draw(drawSquares, { width: 64, height: 64 }, { zoom: 2, shadow });
  expect([55, 56, 59, 60].map((x) => picture.hex(x, 40))).toEqual([0x0000ff, 0, 0, 0xffffff]);
});

test.each(['NaN', 'Infinity', '1e308'])(
  'a layer with %s in it leaves the others drawn',
  async (wild) => {
    const picture = await page.draw(drawSquares, {}, { wild });
    expect([10, 20].map((at) => picture.hex(at, at))).toEqual([0xff0000, 0x0000ff]);
  },
);
