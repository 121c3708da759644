import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BARE_LINE, coordinateCount, MOVE, recorderOf } from '../../src/graphics/index.js';
import {
  ArgumentError,
  Graphics,
  GraphicsEndFill,
  GraphicsGradientFill,
  GraphicsPath,
  GraphicsSolidFill,
  GraphicsStroke,
  GraphicsTrianglePath,
  Shape,
  Sprite,
} from '../../src/index.js';

/** The regions that some calls make, each as its kind and an SVG-like path. */
function regions(draw, { graphics } = new Shape()) {
  draw(graphics);
  const { regions, regionCount, verbs, coordinates } = recorderOf(graphics).drawing();
  return regions
    .slice(0, regionCount)
    .filter(({ first, last }) => last > first)
    .map(({ kind, first, last, firstCoordinate }) => {
      let at = firstCoordinate;
      const take = (count) => [...coordinates.subarray(at, (at += count))].join(',');
      const steps = [kind, `M${take(2)}`];
      for (const verb of verbs.subarray(first + 1, last + 1)) {
        const letter = 'MLQCL'[verb === BARE_LINE && kind === 'stroke' ? MOVE : verb];
        steps.push(letter + take(coordinateCount(verb)));
      }
      return steps.join(' ');
    });
}

function errorOf(draw) {
  try {
    draw(new Shape().graphics);
  } catch (error) {
    return `${error.name} ${error.errorID}`;
  }
}

describe('the pen', () => {
  test('starts at the origin, and truncates toward zero to twips', () => {
    const made = regions((g) => (g.lineStyle(1), g.lineTo(1.4833, -1.4833), g.lineTo(NaN, 1e19)));
    expect(made).toEqual(['stroke M0,0 L1.45,-1.45 L0,-107374182.4']);
  });

  test('closes a fill at a move, and strokes the closing edge', () => {
    const made = regions((g) => {
      g.lineStyle(1);
      g.beginFill(0);
      g.lineTo(4, 0);
      g.lineTo(4, 4);
      g.moveTo(9, 9);
    });
    expect(made).toEqual(['evenOdd M0,0 L4,0 L4,4 L0,0', 'stroke M0,0 L4,0 L4,4 L0,0']);
  });

  test('closes an unfinished fill only until drawing goes on', () => {
    const shape = new Shape();
    const begun = regions((g) => (g.beginFill(0), g.lineTo(4, 0), g.lineTo(4, 4)), shape);
    expect(begun).toEqual(['evenOdd M0,0 L4,0 L4,4 L0,0']);
    expect(regions((g) => g.lineTo(0, 4), shape)).toEqual(['evenOdd M0,0 L4,0 L4,4 L0,4 L0,0']);
  });

  test('a line style in mid-fill splits the stroke but not the fill', () => {
    const made = regions((g) => {
      g.beginFill(0);
      g.lineStyle(1);
      g.lineTo(4, 0);
      g.lineStyle(2);
      g.lineTo(4, 4);
      g.endFill();
      g.lineTo(0, 9);
    });
    expect(made).toEqual([
      'evenOdd M0,0 L4,0 L4,4 L0,0',
      'stroke M0,0 L4,0',
      'stroke M4,0 L4,4 L0,0',
      'stroke M0,0 L0,9',
    ]);
  });

  test('endFill without a fill closes nothing, and a move does not split a stroke', () => {
    const made = regions((g) => {
      g.lineStyle(1);
      g.lineTo(4, 0);
      g.endFill();
      g.moveTo(0, 4);
      g.lineTo(4, 4);
    });
    expect(made).toEqual(['stroke M0,0 L4,0 M0,4 L4,4']);
  });

  test('clear drops the styles and returns to the origin', () => {
    const made = regions((g) => {
      g.beginFill(0);
      g.lineStyle(1);
      g.drawRect(1, 1, 5, 5);
      g.clear();
      g.lineTo(1, 1);
      g.lineStyle(1);
      g.lineTo(2, 2);
    });
    expect(made).toEqual(['stroke M1,1 L2,2']);
  });

  test('a gradient line needs a line style', () => {
    const stroke = (g) => (g.lineGradientStyle('linear', [0, 1], null, null), g.lineTo(1, 1));
    expect(regions(stroke)).toEqual([]);
  });

  test('copyFrom carries the open fill and the line on, and no later edit', () => {
    const source = new Shape();
    regions((g) => (g.lineStyle(1), g.beginFill(0), g.lineTo(4, 0)), source);
    const made = regions((g) => {
      g.drawRect(9, 9, 9, 9);
      g.copyFrom(source.graphics);
      source.graphics.lineTo(7, 7);
      g.lineTo(4, 4);
    });
    expect(made).toEqual(['evenOdd M0,0 L4,0 L4,4 L0,0', 'stroke M0,0 L4,0 L4,4 L0,0']);
  });
});

describe('primitives', () => {
  const filled = (draw) => regions((g) => (g.beginFill(0), draw(g)));

  test('a rectangle truncates position and size before adding them', () => {
    expect(filled((g) => g.drawRect(0.04, 0, 1.04, -2))).toEqual([
      'evenOdd M0,0 L1,0 L1,-2 L0,-2 L0,0',
    ]);
    expect(filled((g) => g.drawRect(1, 1, 0, 0))).toEqual([]);
  });

  test('a circle is eight quadratics, clockwise from its rightmost point', () => {
    const [circle] = filled((g) => g.drawCircle(0, 0, 100));
    expect(circle).toMatch(/^evenOdd M100,0 Q100,41.4,70.7,70.7 Q41.4,100,0,100 /);
    expect(circle.match(/Q/g)).toHaveLength(8);
    expect(filled((g) => g.drawEllipse(-100, -100, 200, 200))).toEqual([circle]);
  });

  // Scaled up in Flash, the first is a clover and the second a square with bulging sides.
  test.each([
    [0.12, 'M0.1,0 Q0.1,0.05,0.05,0.05 Q0.05,0.1,0,0.1 Q-0.05,0.1,-0.05,0.05 '],
    [0.25, 'M0.25,0 Q0.25,0.1,0.2,0.2 Q0.1,0.25,0,0.25 Q-0.1,0.25,-0.2,0.2 '],
  ])('a circle of radius %d has that truncated, and its points rounded', (radius, start) => {
    expect(filled((g) => g.drawCircle(0.04, 0, radius))[0]).toContain(start);
  });

  test('a round rectangle caps each radius, and starts above its lower right corner', () => {
    expect(filled((g) => g.drawRoundRect(0, 0, 40, 10, 20))[0]).toMatch(
      /^evenOdd M40,5 Q\S+ Q\S+,30,10 L10,10 Q/,
    );
    expect(filled((g) => g.drawRoundRect(0, 0, 4, 4, 0))).toEqual(
      filled((g) => g.drawRect(0, 0, 4, 4)),
    );
    expect(filled((g) => g.drawRoundRectComplex(0, 0, 40, 40, 10, 0, 0, 0))[0]).toMatch(
      /^evenOdd M40,40 L0,40 L0,10 Q\S+ Q\S+,10,0 L40,0 L40,40$/,
    );
  });
});

describe('drawPath', () => {
  test('keeps fractions, skips the first pair of wide commands, and closes only the fill', () => {
    const made = regions((g) => {
      g.beginFill(0);
      g.lineStyle(1);
      g.drawPath([0, 4, 5, 2], new Float64Array([9, 9, 0.01, 0, 9, 9, 4, 0, 4, 4]), 'nonZero');
      g.endFill();
      g.lineTo(5, 5);
    });
    expect(made).toEqual([
      'nonZero M0.01,0 L4,0 L4,4 L0.01,0',
      'stroke M0.01,0 L4,0 L4,4 M0.01,0',
      'stroke M4,4 L5,5',
    ]);
  });

  test.each([
    ['missing data', [2, 3], [1, 1, 2, 2]],
    ['an unknown command', [2, 7, 2], [1, 1, 2, 2]],
    ['a negative command', [2, -1, 2], [1, 1, 2, 2]],
  ])('stops at %s', (_, commands, data) => {
    expect(regions((g) => (g.lineStyle(1), g.drawPath(commands, data)))).toEqual([
      'stroke M0,0 L1,1',
    ]);
  });
});

describe('drawTriangles', () => {
  const square = [0, 0, 1, 0, 1, 1, 0, 1];
  const drawn = (...args) => regions((g) => (g.beginFill(0), g.drawTriangles(...args)));
  const clockwise = 'triangles M0,0 L1,0 L1,1 L0,0';

  test('positive culling drops clockwise triangles, negative the others', () => {
    expect(drawn(square, [0, 1, 2, 0, 3, 2], null, 'negative')).toEqual([clockwise]);
    expect(drawn(square, [0, 1, 2, 0, 3, 2], null, 'positive')).toEqual([
      'triangles M0,0 L0,1 L1,1 L0,0',
    ]);
  });

  test('an index out of range ends the call; a triangle of NaN only skips itself', () => {
    expect(drawn(square, [0, 1, 2, 0, 1, -1, 0, 2, 3])).toEqual([clockwise]);
    expect(drawn([NaN, NaN, NaN, NaN, NaN, NaN, 0, 0, 1, 0, 1, 1])).toEqual([clockwise]);
    expect([...drawn([]), ...drawn(square, [])]).toEqual([]);
  });
});

test.each([
  ['ArgumentError 2012', () => new Graphics()],
  ['ArgumentError 2004', (g) => g.drawRect(0, 0, NaN, 1)],
  ['ArgumentError 2004', (g) => g.drawRoundRect(0, 0, 1, 1, NaN)],
  ['ArgumentError 2004', (g) => g.drawPath([1], [0, 0, 0])],
  [undefined, (g) => g.drawPath([], [0])],
  [undefined, (g) => g.drawPath([1, 2], [])],
  ['ArgumentError 2008', (g) => g.drawPath([1], [0, 0], 'EvenOdd')],
  ['TypeError 2007', (g) => g.drawPath(null, [])],
  ['ArgumentError 2004', (g) => g.drawTriangles([0, 0, 1, 1])],
  ['ArgumentError 2004', (g) => g.drawTriangles([0, 0, 1], [0, 0, 0])],
  ['ArgumentError 2004', (g) => g.drawTriangles([0, 0], [0, 0])],
  ['ArgumentError 2004', (g) => g.drawTriangles([0, 0, 1, 0, 1, 1], null, [0])],
  ['ArgumentError 2008', (g) => g.beginGradientFill('conic', [], [], [])],
  ['TypeError 2007', (g) => g.beginGradientFill('linear', null, null, null)],
  ['TypeError 2007', (g) => g.beginBitmapFill(null)],
  ['TypeError 2007', (g) => g.copyFrom(null)],
  ['TypeError 2007', (g) => g.drawGraphicsData(null)],
  ['ArgumentError 2004', (g) => g.drawGraphicsData([new GraphicsPath([1], [0])])],
  [undefined, (g) => g.drawGraphicsData([null, new GraphicsPath(), new GraphicsTrianglePath()])],
  [undefined, (g) => g.lineStyle(1, 0, 1, false, 'odd', 'odd', 'odd')],
  ['ArgumentError 2008', () => new GraphicsPath(null, null, null)],
  ['ArgumentError 2008', () => new GraphicsTrianglePath(null, null, null, 'both')],
  ['ArgumentError 2008', () => (new GraphicsStroke().caps = 'butt')],
])('%s from %s', (expected, draw) => expect(errorOf(draw)).toBe(expected));

test('errors read as they do in Flash', () => {
  const draw = () => new Shape().graphics.drawPath([], [], 'odd');
  expect(draw).toThrow(ArgumentError);
  expect(draw).toThrow('Error #2008: Parameter winding must be one of the accepted values.');
});

test.each([
  ['unequal arrays', [0, 1], [1], [0, 255]],
  ['a ratio above 255', [0, 1], [1, 1], [0, 256]],
])('a gradient with %s fills nothing', (_, ...stops) => {
  const draw = (g) => (g.beginGradientFill('linear', ...stops), g.drawRect(0, 0, 1, 1));
  expect(regions(draw)).toEqual([]);
});

describe('graphics data', () => {
  test("a path's helpers create and extend its arrays", () => {
    const path = new GraphicsPath(null, new Float32Array(0));
    path.wideMoveTo(1, 2);
    path.cubicCurveTo(1, 2, 3, 4, 5, 6);
    expect([path.commands, path.data]).toEqual([
      [4, 6],
      [0, 0, 1, 2, 1, 2, 3, 4, 5, 6],
    ]);
  });

  test('styles outlast the call, and a stroke without a fill turns the line off', () => {
    const made = regions((g) => {
      const stroke = new GraphicsStroke(1);
      stroke.fill = new GraphicsGradientFill('radial', [0, 1]);
      g.drawGraphicsData([stroke]);
      g.lineTo(1, 0);
      g.drawGraphicsData([new GraphicsStroke(1), new GraphicsSolidFill()]);
      g.lineTo(1, 1);
      g.drawGraphicsData([new GraphicsEndFill()]);
    });
    expect(made).toEqual(['stroke M0,0 L1,0', 'evenOdd M1,0 L1,1 L1,0']);
  });

  test('readGraphicsData applies transforms, and leaves out triangles and hidden objects', () => {
    const parent = Object.assign(new Sprite(), { x: 10, scaleX: 2, scaleY: 2 });
    for (const visible of [true, false]) {
      const { graphics } = Object.assign(parent.addChild(new Shape()), { visible });
      graphics.beginFill(0xff0000, 0.2);
      graphics.drawTriangles([0, 0, 1, 0, 1, 1]);
      graphics.lineStyle(3, 0x0000ff);
      graphics.drawRect(0, 0, 1, 2);
    }
    expect(parent.graphics.readGraphicsData(false)).toEqual([]);
    const [fill, path, end, stroke, , off, ...rest] = parent.graphics.readGraphicsData();
    expect([fill.color, fill.alpha]).toEqual([0xff0000, 0.2]);
    expect(path.data).toEqual([10, 0, 12, 0, 12, 4, 10, 4, 10, 0]);
    expect(end).toBeInstanceOf(GraphicsEndFill);
    expect([stroke.thickness, stroke.fill.color, off.thickness, rest]).toEqual([6, 255, NaN, []]);
  });

  test('readGraphicsData gives a cubic as quadratics with the same bounds', () => {
    const shape = new Shape();
    shape.graphics.lineStyle(0);
    shape.graphics.cubicCurveTo(0, 100, 100, 100, 100, 0);
    const copy = new Shape();
    const items = shape.graphics.readGraphicsData();
    copy.graphics.drawGraphicsData(items);
    expect(new Set(items[1].commands)).toEqual(new Set([1, 3]));
    expect([copy.width, copy.height]).toEqual([100, 75]);
  });

  test('what readGraphicsData gives survives a round trip', () => {
    const number = fc.double({ min: -50, max: 50, noNaN: true });
    const call = (name, ...args) => fc.tuple(fc.constant(name), ...args);
    const color = [fc.nat(0xffffff), fc.double({ min: 0, max: 1, noNaN: true })];
    const calls = fc.oneof(
      call('beginFill', ...color),
      call('lineStyle', number, ...color),
      call('endFill'),
      call('moveTo', number, number),
      call('lineTo', number, number),
      call('curveTo', number, number, number, number),
      call('cubicCurveTo', number, number, number, number, number, number),
      call('drawCircle', number, number, number),
      call('drawRoundRect', number, number, number, number, number),
    );
    const read = ({ graphics }) => JSON.stringify(graphics.readGraphicsData());
    const property = fc.property(fc.array(calls, { maxLength: 20 }), (list) => {
      const [shape, copy] = [new Shape(), new Shape()];
      for (const [name, ...args] of list) shape.graphics[name](...args);
      copy.graphics.drawGraphicsData(shape.graphics.readGraphicsData());
      expect(read(copy)).toBe(read(shape));
    });
    fc.assert(property, { seed: 1, numRuns: process.env.SOAK ? 50_000 : 500 });
  });
});
