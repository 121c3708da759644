// Figures that geometry does not give are Flash Player's or Ruffle's.

import { describe, expect, test } from 'vitest';
import {
  ColorTransform,
  DisplayObject,
  InteractiveObject,
  Matrix,
  MovieClip,
  Point,
  Rectangle,
  Shape,
  SimpleButton,
  Sprite,
} from '../../src/index.js';

function box(x, y, width, height, properties = {}, Kind = Shape) {
  const object = new Kind();
  object.graphics.beginFill(0);
  object.graphics.drawRect(x, y, width, height);
  return Object.assign(object, properties);
}

describe('properties', () => {
  test.each([
    ['x', -1.4833, -1.45],
    ['x', 1 / 60, 0],
    ['x', NaN, 0],
    ['y', -167772160, -107374182.4],
    ['rotation', 240, -120],
    ['rotation', 180, 180],
    ['rotation', -180, -180],
    ['rotation', NaN, NaN],
    ['scaleX', -1.3, -1.3],
    ['scaleY', NaN, NaN],
    ['alpha', 0.3, 0.296875],
    ['alpha', -5, -5],
    ['alpha', 200, 127.99609375],
    ['alpha', NaN, 0],
    ['opaqueBackground', 0xff123456, 0x123456],
  ])('%s set to %s reads %s', (name, value, expected) => {
    expect(Object.assign(new Shape(), { [name]: value })[name]).toBe(expected);
  });

  test('a scale leaves the other axis alone', () => {
    const shape = new Shape();
    shape.transform.matrix = new Matrix(2, 0, 4, 0, 5, 6);
    shape.scaleX = NaN;
    expect(shape.transform.matrix).toEqual(new Matrix(0, 0, 4, 0, 5, 6));
  });

  test('globalToLocal keeps the inverse in twips', () => {
    const shape = new Shape();
    shape.transform.matrix = new Matrix(1.3, 0.2, 0.1, 1.2, 40, 50);
    expect(shape.globalToLocal(new Point(10, 20))).toEqual(new Point(-21.4, -21.4));
  });

  test('a scale9Grid outside the bounds is refused', () => {
    const shape = box(0, 0, 60, 60);
    expect(() => (shape.scale9Grid = new Rectangle(15, 15, 300, 30))).toThrow('#2004');
    expect(shape.scale9Grid).toBe(null);
  });

  test('the matrix is single precision, and a copy', () => {
    const shape = Object.assign(new Shape(), { scaleX: 1.3 });
    shape.transform.matrix.tx = 5;
    expect(String(shape.transform.matrix)).toBe(
      '(a=1.2999999523162842, b=0, c=0, d=1, tx=0, ty=0)',
    );
  });

  test('a NaN scale flattens its axis, and a NaN rotation changes nothing', () => {
    const shape = Object.assign(new Shape(), { scaleX: NaN, rotation: NaN });
    expect(shape.transform.matrix).toEqual(new Matrix(0, 0, 0, 1));
  });

  test('the skew of an assigned matrix survives later setters', () => {
    const shape = new Shape();
    shape.transform.matrix = new Matrix(2, 0, 1, 1);
    expect([shape.scaleX, shape.scaleY, shape.rotation]).toEqual([2, Math.SQRT2, 0]);
    shape.rotation = 90;
    const { a, b, c, d } = shape.transform.matrix;
    expect([a, b, c, d]).toEqual([0, 2, -1, 1].map((value) => expect.closeTo(value, 6)));
  });

  test('colour transforms are fixed point, and nest', () => {
    const [outer, inner] = [new Sprite(), new Shape()];
    outer.addChild(inner).transform.colorTransform = new ColorTransform(0.3, 1, 1, 0.5, 100.9);
    outer.transform.colorTransform = new ColorTransform(0.5, 1, 1, 1, 1);
    expect(inner.alpha).toBe(0.5);
    expect(inner.transform.concatenatedColorTransform).toEqual(
      new ColorTransform(38 / 256, 1, 1, 0.5, 51),
    );
  });

  test("scrollRect's edges round half to even", () => {
    const read = (...numbers) =>
      Object.assign(new Shape(), { scrollRect: new Rectangle(...numbers) }).scrollRect;
    expect(read(1.2, 1.2, 0.3, 0.3)).toEqual(new Rectangle(1, 1, 1, 1));
    expect(read(2.2, 2.2, 0.3, 0.3)).toEqual(new Rectangle(2, 2, 0, 0));
    expect(read(-1.5, -2.5, 1, 1)).toEqual(new Rectangle(-2, -2, 2, 0));
  });

  test('a mask serves one object at a time', () => {
    const mask = new Shape();
    const [first, second] = [0, 1].map(() => Object.assign(new Shape(), { mask }));
    expect(first.mask).toBe(null);
    expect(second.mask).toBe(mask);
  });

  test("bad values get Flash's errors", () => {
    expect(() => new DisplayObject()).toThrow('Error #2012: DisplayObject$ class');
    expect(() => new InteractiveObject()).toThrow('Error #2012: InteractiveObject$ class');
    expect(() => (new Shape().blendMode = 'x')).toThrow('#2008');
    expect(() => (new Shape().blendMode = null)).toThrow('#2007');
    expect(() => (new Shape().filters = [{}])).toThrow('#2005');
    expect(() => (new Sprite().tabIndex = -5)).toThrow('#2027');
    expect(() => new MovieClip().gotoAndStop('intro')).toThrow('#2109');
  });
});

describe('bounds', () => {
  test('getRect leaves strokes out', () => {
    const shape = new Shape();
    shape.graphics.lineStyle(3);
    shape.graphics.drawCircle(20, 20, 8);
    expect(shape.getRect(null)).toEqual(new Rectangle(12, 12, 16, 16));
    expect(shape.getBounds(shape)).toEqual(new Rectangle(10.5, 10.5, 19, 19));
    expect(new Shape().getBounds(shape)).toEqual(new Rectangle());
  });

  test('a turned box is measured in twips', () => {
    const parent = new Sprite();
    const shape = parent.addChild(box(10, 20, 100, 50, { rotation: 30, x: 3.3 }));
    expect([shape.width, shape.height]).toEqual([111.6, 93.3]);
    expect(shape.getBounds(parent)).toEqual(new Rectangle(-23.05, 22.3, 111.6, 93.3));
    expect(shape.localToGlobal(new Point(1.33, 2.77))).toEqual(new Point(3.05, 3.05));
    expect(shape.globalToLocal(new Point(1.33, 2.77))).toEqual(new Point(-0.35, 3.4));
  });

  test('resizing a turned object changes both scales', () => {
    const shape = box(10, 20, 100, 50, { rotation: 30, width: 200 });
    expect([shape.scaleX, shape.scaleY]).toEqual([expect.closeTo(1.7920739, 6), 1]);
    shape.height = 20;
    expect([shape.scaleX, shape.scaleY]).toEqual(
      [1.614642, 0.2143594].map((v) => expect.closeTo(v, 6)),
    );
  });

  test('a width drops the sign of the scale, ignores a negative value and recovers from 0', () => {
    const shape = box(0, 0, 100, 50, { scaleX: -2, scaleY: -3, width: 50 });
    shape.width = -1;
    expect([shape.scaleX, shape.scaleY]).toEqual([0.5, -3]);
    shape.width = 0;
    shape.width = 200;
    expect(shape.scaleX).toBe(2);
  });

  test('invisible children count, masks do not, and a scrollRect replaces them all', () => {
    const parent = box(0, 0, 10, 10, { mask: box(0, 0, 1, 1) }, Sprite);
    parent.addChild(box(0, 0, 10, 10, { x: 50, visible: false }));
    expect(parent.width).toBe(60);
    parent.scrollRect = new Rectangle(5, 5, 200, 3);
    expect(parent.getBounds(parent)).toEqual(new Rectangle(0, 0, 200, 3));
  });

  test('the box tests include their edges', () => {
    const shape = box(0, 0, 10, 10, { x: 5 });
    expect([5, 15, 15.05].map((x) => shape.hitTestPoint(x, 10))).toEqual([true, true, false]);
    expect([15, 16].map((x) => shape.hitTestObject(box(x, 0, 5, 5)))).toEqual([true, false]);
    expect(shape.hitTestObject(new Shape())).toBe(false);
    expect(shape.hitTestPoint(10, 5, true)).toBe(false);
  });

  test('wild numbers leave it usable', () => {
    for (const value of [NaN, Infinity, -Infinity, 1e308, undefined]) {
      for (const name of ['x', 'y', 'rotation', 'scaleX', 'scaleY', 'width', 'height', 'alpha']) {
        const shape = box(0, 0, 10, 10, { [name]: value });
        shape.hitTestPoint(1, 1);
        shape.globalToLocal(new Point(1, 1));
        Object.assign(shape, { x: 0, y: 0, rotation: 0, scaleX: 1, scaleY: 1 });
        expect(shape.getBounds(new Shape()), `${name} = ${value}`).toEqual(
          new Rectangle(0, 0, 10, 10),
        );
      }
    }
  });
});

describe('getObjectsUnderPoint', () => {
  const namesAt = (parent, x, y) =>
    parent.getObjectsUnderPoint(new Point(x, y)).map(({ name }) => name);

  test('goes by shape, back to front, through masks and scrolling', () => {
    const root = new Sprite();
    root.addChild(box(0, 0, 50, 50, { name: 'back' }));
    root.addChild(box(0, 0, 50, 50, { name: 'hidden', visible: false }));
    const mask = root.addChild(box(0, 0, 10, 50));
    root.addChild(box(0, 0, 50, 50, { name: 'masked', mask }));
    const pane = Object.assign(root.addChild(new Sprite()), {
      scrollRect: new Rectangle(100, 0, 30, 30),
    });
    pane.addChild(box(120, 0, 50, 50, { name: 'scrolled' }));
    expect([5, 25, 35].map((x) => namesAt(root, x, 5))).toEqual([
      ['back', 'masked'],
      ['back', 'scrolled'],
      ['back'],
    ]);
  });

  test('ends when masks mask each other', () => {
    const root = new Sprite();
    const inner = root.addChild(new Sprite());
    inner.addChild(box(0, 0, 9, 9, { name: 'a' })).mask = root;
    expect(root.getObjectsUnderPoint(new Point(50, 50))).toEqual([]);
  });

  test('sees the corners that a scale9Grid keeps', () => {
    const root = new Sprite();
    const shape = root.addChild(Object.assign(new Shape(), { name: 'a', scaleX: 10, scaleY: 10 }));
    shape.graphics.beginFill(0);
    shape.graphics.drawRoundRect(0, 0, 40, 40, 20);
    expect(namesAt(root, 5, 5)).toEqual([]);
    shape.scale9Grid = new Rectangle(10, 10, 20, 20);
    expect([2, 5, 395, 398].map((at) => namesAt(root, at, at).length)).toEqual([0, 1, 1, 0]);
    expect(shape.width).toBe(400);
  });
});

test("a button measures as its state, but is not that state's parent", () => {
  const up = box(0, 0, 30, 10);
  const button = new SimpleButton(up, null, null, box(0, 0, 99, 99));
  expect([button.width, up.parent, button.tabEnabled]).toEqual([30, null, true]);
});

test('building a tree calls nothing that a subclass overrides', () => {
  class Touchy extends Sprite {}
  for (const name of ['x', 'width', 'parent', 'stage', 'graphics', 'addChildAt', 'dispatchEvent']) {
    Object.defineProperty(Touchy.prototype, name, { get: () => expect.unreachable(name) });
  }
  const root = new Sprite();
  root.addEventListener('added', () => {});
  root.addChild(new Touchy()).addChild(box(0, 0, 5, 5));
  expect(root.width).toBe(5);
  expect(Object.keys(new Shape())).toEqual(['accessibilityProperties', 'metaData']);
});
