import fc from 'fast-check';
import { SceneGraph, StrokeLayer } from '../../src/scene/index.js';

export const HOSTILE_NAMES = [
  ...['', ' ', '42', 'class', 'x', 'graphics', 'layer', 'constructor', '__proto__', 'Sprite'],
  ...['Math', 'TypeError', 'eye', 'Eye', 'eye 2', 'draw eye', 'eye layer', 'Ünïcödé', '目', '😀'],
  ...[`'); trace('owned'); ('`, `"; trace("owned"); "`, '*/ trace(1) /*', '${trace(1)}', '\\'],
  ...['</script>', 'a\nb\r\u2028', '\\u0022', '\ud800', '\0'],
];

/**
 * Scenes that use every feature. With `wild`, numbers take any value that a file allows; otherwise
 * they keep the picture on a page of 96 pixels.
 */
export function randomScenes({ wild = false } = {}) {
  const hundredths = (low, high) =>
    fc.integer({ min: low * 100, max: high * 100 }).map((n) => n / 100);
  const doubles = (min, max) => fc.double({ min, max, noNaN: true }).map((n) => n + 0);
  const number = (low, high) => (wild ? doubles(-1e9, 1e9) : hundredths(low, high));
  const size = (low, high) => (wild ? doubles(0, 255) : hundredths(low, high));
  const record = (fields) => fc.record(fields, { noNullPrototype: true });
  const maybe = (value, freq) => fc.option(value, { freq });
  const rarely = (value) => fc.oneof({ arbitrary: fc.constant(null), weight: 3 }, value);

  const color = fc.integer({ min: 0, max: 0xffffff });
  const alpha = fc.oneof(fc.constant(1), wild ? doubles(0, 1) : hundredths(0.4, 1));
  const ink = { color, alpha };
  const point = { x: number(0, 80), y: number(0, 80) };
  const points = (...counts) =>
    fc
      .constantFrom(...counts)
      .chain((n) => fc.array(record(point), { minLength: n, maxLength: n }));
  const typed = (type, fields) => record({ type: fc.constant(type), ...fields });
  const blur = { blur: size(0, 8), quality: fc.integer({ min: 1, max: 3 }) };
  const light = { ...blur, distance: number(-5, 5), angle: number(0, 360), strength: size(0, 3) };
  const stops = fc.array(record({ ...ink, ratio: fc.nat(255) }), { minLength: 1, maxLength: 4 });
  const gradient = fc.record(
    {
      type: fc.constantFrom('linear', 'radial'),
      stops,
      angle: number(-180, 180),
      matrix: record({
        a: number(15, 40),
        b: number(-9, 9),
        c: number(-9, 9),
        d: number(15, 40),
        tx: number(20, 60),
        ty: number(20, 60),
      }),
      spread: fc.constantFrom('pad', 'reflect', 'repeat'),
      interpolation: fc.constantFrom('rgb', 'linearRGB'),
      focus: hundredths(-0.8, 0.8),
    },
    { requiredKeys: ['type', 'stops', 'angle'], noNullPrototype: true },
  );
  const name = fc.oneof(fc.constantFrom(...HOSTILE_NAMES), fc.string({ unit: 'binary' }));
  const figure = fc.oneof(
    typed('line', { points: points(2, 4) }),
    typed('curve', { points: points(3, 5) }),
    typed('stroke', { points: points(4, 7) }),
    typed('ellipse', { points: points(2) }),
    typed('rectangle', { points: points(2), radius: fc.oneof(fc.constant(0), size(0, 20)) }),
  );
  const layer = record({
    name,
    kind: fc.constantFrom('shape', 'path'),
    points: fc.array(record({ ...point, corner: fc.boolean() }), {
      minLength: wild ? 0 : 3,
      maxLength: 6,
    }),
    figures: fc.array(figure, { minLength: wild ? 0 : 1, maxLength: 3 }),
    transform: record({
      x: number(-5, 15),
      y: number(-5, 15),
      scaleX: number(0.6, 1.3),
      scaleY: number(0.6, 1.3),
      rotation: number(-20, 20),
    }),
    visible: fc.nat(9).map((n) => n !== 5),
    alpha,
    line: maybe(
      record({
        ...ink,
        thickness: size(0, 7),
        caps: fc.constantFrom('round', 'square', 'none'),
        joints: fc.constantFrom('round', 'bevel', 'miter'),
        miterLimit: fc.option(hundredths(1, 9), { nil: undefined }),
        gradient: rarely(gradient).map((value) => value ?? undefined),
      }),
      5,
    ),
    fill: maybe(fc.oneof(typed('solid', ink), gradient), 4),
    bevel: rarely(record({ ...light, highlight: record(ink), shadow: record(ink) })),
    blur: rarely(record(blur)),
    shadow: rarely(record({ ...light, ...ink, inner: fc.boolean() })),
    winding: fc.constantFrom('evenOdd', 'nonZero'),
    blendMode: rarely(fc.constantFrom('layer', 'multiply', 'hardlight')).map(
      (mode) => mode ?? 'normal',
    ),
    locked: fc.boolean(),
  });

  return record({
    name,
    backgroundColor: color,
    root: layer,
    layers: fc.array(fc.tuple(layer, fc.nat()), { minLength: wild ? 0 : 2, maxLength: 6 }),
    moves: fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(3)), { maxLength: 3 }),
    mask: fc.option(fc.constantFrom('outline', 'alpha', 'luminance'), { freq: 2 }),
    selected: fc.nat(),
  }).map(({ name, backgroundColor, root, layers, moves, mask, selected }) => {
    const scene = Object.assign(new SceneGraph(), { name, backgroundColor, width: 96, height: 96 });
    scene.updateStrokeAt(new StrokeLayer({ ...root, visible: wild ? root.visible : true }), 0);
    for (const [data, parent] of layers)
      scene.addStroke(new StrokeLayer(data), parent % scene.length);
    for (const [moved, target, position] of moves) {
      const [index, parent] = [moved % scene.length, target % scene.length];
      const branch = scene.map((inner) => scene.indexOf(inner), null, index);
      if (!branch.includes(parent)) scene.moveStrokeAt(index, parent, position);
    }
    if (scene.length > 3) scene.getStrokeAt(3).mask = mask;
    scene.selectStrokeAt(selected % scene.length);
    return scene;
  });
}
