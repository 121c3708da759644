import { describe, expect, test, vi } from 'vitest';
import { Stroke } from '../../src/fit/index.js';
import { Point, Shape, Sprite } from '../../src/index.js';
import { SceneGraph, StrokeLayer } from '../../src/scene/index.js';

/** root(a(a1, a2), b(b1)), added in the order a, b, a1, b1, a2. */
function family(...callbacks) {
  const scene = new SceneGraph(...callbacks);
  scene.root.name = 'root';
  for (const [name, parent] of [
    ['a', 0],
    ['b', 0],
    ['a1', 1],
    ['b1', 2],
    ['a2', 1],
  ]) {
    scene.getStrokeAt(scene.addDefaultPath(parent)).name = name;
  }
  return scene;
}

const names = (scene) => scene.map(({ name }) => name).join(' ');
const square = (size) => [
  {
    type: 'rectangle',
    radius: 0,
    points: [
      { x: 0, y: 0 },
      { x: size, y: size },
    ],
  },
];

describe('the tree', () => {
  test('a new scene has one selected shape, and default layers get unused names', () => {
    const scene = new SceneGraph();
    expect([scene.length, scene.selectedIndex, scene.stroke, scene.root.kind]).toEqual([
      1,
      0,
      scene.root,
      'shape',
    ]);
    scene.root.name = 'Shape 2';
    expect(scene.addDefaultSelectedStroke(0)).toBe(scene.getStrokeAt(1));
    expect([scene.stroke.name, scene.createDefaultPath().name, scene.length]).toEqual([
      'Shape 3',
      'Path 1',
      2,
    ]);
  });

  test('apply and map go depth first, from any layer, with an argument only if there is one', () => {
    const scene = family();
    expect(names(scene)).toBe('root a a1 a2 b b1');
    expect(scene.map(({ name }, suffix) => name + suffix, '!', 2)).toEqual(['b!', 'b1!']);
    const visit = vi.fn();
    scene.apply(visit, null, 3);
    expect(visit.mock.calls).toEqual([[scene.getStrokeAt(3)]]);
  });

  test('traverse gives children the next column and siblings the next free row', () => {
    const places = [];
    family().traverse(({ name }, ...place) => places.push(`${name} ${place}`));
    family().traverse(({ name }, mark, ...place) => places.push(`${name}${mark} ${place}`), '!', 2);
    expect(places).toEqual([
      ...['root 0,0,0,0', 'a 0,0,1,0', 'a1 1,0,2,0', 'a2 1,0,2,1', 'b 0,0,1,2', 'b1 1,2,2,2'],
      ...['b! 0,0,0,0', 'b1! 0,0,1,0'],
    ]);
  });

  test('removing a layer takes its branch, closes the gaps and keeps the selection', () => {
    const scene = family();
    scene.selectStrokeByName('b1');
    scene.removeStrokeAt(1);
    expect([names(scene), scene.selectedIndex, scene.getStrokeIndexByName('a1')]).toEqual([
      'root b b1',
      2,
      -1,
    ]);
    scene.removeStrokeAt(2);
    expect([scene.stroke.name, scene.stroke.typeName, scene.hasChildren(1)]).toEqual([
      'b',
      'Shape',
      false,
    ]);
  });

  test('moving and replacing layers keeps indices, and type names follow', () => {
    const scene = family();
    scene.moveStrokeAt(4, 1, 1);
    scene.moveStrokeAt(2, 0, 0);
    const replaced = scene.getStrokeAt(1);
    scene.updateStrokeAt(new StrokeLayer({ name: 'A' }), 1);
    expect(scene.map(({ name, typeName }) => name + typeName[1]).join(' ')).toBe(
      'rootp bh Ap a1h b1h a2h',
    );
    expect([scene.indexOf(replaced), scene.getParentIndex(4), scene.getStrokeAt(6)]).toEqual([
      -1,
      1,
      null,
    ]);
  });

  test('what would break the tree is refused, and changes nothing', () => {
    const scene = family();
    expect(() => scene.removeStrokeAt(0)).toThrow(/root/);
    expect(() => scene.moveStrokeAt(1, 3)).toThrow(/own branch/);
    expect(() => scene.addStroke(scene.root)).toThrow(/already/);
    expect(() => scene.addDefaultStroke(-1)).toThrow(/no layer -1/);
    expect(() => scene.selectStrokeByName('c')).toThrow(/no layer named "c"/);
    expect(names(scene)).toBe('root a a1 a2 b b1');

    let deepest = 0;
    for (let depth = 0; depth < 100; depth++) deepest = scene.addDefaultPath(deepest);
    expect(() => scene.addDefaultPath(deepest)).toThrow(/100 deep/);
    expect(() => scene.moveStrokeAt(1, deepest - 1)).toThrow(/100 deep/);
  });

  test('callbacks report each change once, and can be replaced', () => {
    const log = [];
    const scene = family();
    scene.setSizeChangeCallback((size) => log.push(size));
    scene.setSelectionStrokeCallback(({ name }) => log.push(name));
    scene.setSelectionIndexCallback((index) => log.push(`point ${index}`));
    scene.selectedIndex = 3;
    scene.stroke = scene.getStrokeAt(3);
    scene.stroke.figures = square(5);
    scene.selectedPoint = 1;
    expect(() => (scene.selectedPoint = 2)).toThrow(/no control point 2/);
    scene.removeStrokeAt(1);
    expect(log).toEqual(['a1', 'point 1', 'point -1', 'root', 3]);

    const onSizeChange = vi.fn();
    family(onSizeChange);
    expect(onSizeChange.mock.calls.flat()).toEqual([2, 3, 4, 5, 6]);
  });

  test('queries see every layer', () => {
    const scene = new SceneGraph();
    const answers = () => [
      scene.hasPathStrokes(),
      scene.hasGradients(),
      scene.usesBevelFilter(),
      scene.usesBlurFilter(),
      scene.usesShadowFilter(),
    ];
    expect(answers()).not.toContain(true);
    const layer = scene.getStrokeAt(scene.addDefaultPath(0));
    [{}, { fill: { type: 'radial' } }, { bevel: {} }, { blur: {} }, { shadow: {} }].forEach(
      (change, i) => {
        Object.assign(layer, change);
        expect(answers()).toEqual(answers().map((_, j) => j <= i));
      },
    );
  });

  test('toString shows the tree', () => {
    const scene = new SceneGraph();
    scene.addDefaultSelectedStroke(0);
    expect(String(scene).split('\n')).toEqual([
      'SceneGraph "Scene"',
      '  0: "Shape 1" (Sprite, shape, 0 points)',
      '    1: "Shape 2" (Shape, shape, 0 points) *',
    ]);
  });
});

describe('a layer', () => {
  test("a shape's outline passes through its points, and four of a circle give that circle", () => {
    const points = [
      [10, 0],
      [0, 10],
      [-10, 0],
      [0, -10],
    ].map(([x, y]) => ({ x, y }));
    const [cubics] = new StrokeLayer({ kind: 'shape', points }).toCubics();
    expect(cubics.map(([start]) => start)).toEqual(points);
    for (const [a, b, c, d] of cubics) {
      const middle = (axis) => (a[axis] + 3 * b[axis] + 3 * c[axis] + d[axis]) / 8;
      expect(Math.hypot(middle('x'), middle('y'))).toBeCloseTo(10, 6);
    }
  });

  test('bounds hug the curve, not its handles', () => {
    const points = [
      { x: 0, y: 0 },
      { x: 10, y: 40 },
      { x: 20, y: 0 },
    ];
    const { bounds } = new StrokeLayer({ figures: [{ type: 'curve', points }] });
    expect(bounds).toMatchObject({ x: 0, y: 0, width: 20, height: expect.closeTo(20) });
    expect(new StrokeLayer().bounds).toBeNull();
  });

  test('appendStroke fits a raw stroke and leaves it raw', () => {
    const [layer, stroke] = [new StrokeLayer(), new Stroke()];
    stroke.appendPoint(0, 0);
    expect(layer.appendStroke(stroke)).toBe(false);
    stroke.appendPoint(30, 0);
    stroke.appendPoint(30, 30);
    expect([layer.appendStroke(stroke), stroke.getIsCurved()]).toEqual([true, false]);
    expect(layer.controlPoints.map(({ x, y }) => `${x},${y}`).join(' ')).toBe(
      '0,0 10,0 20,0 30,0 30,10 30,20 30,30',
    );
  });

  test('a clone shares nothing', () => {
    const layer = new StrokeLayer({ figures: square(5) });
    const copy = layer.clone();
    expect(copy).toEqual(layer);
    copy.controlPoints[1].x = copy.line.thickness = 9;
    expect([layer.controlPoints[1].x, layer.line.thickness]).toEqual([5, 2]);
  });
});

describe('the view', () => {
  test('mirrors the tree with the lightest display objects, and follows changes', () => {
    const scene = family();
    const outline = (object) =>
      object instanceof Shape
        ? object.name
        : `${object.name}(${Array.from({ length: object.numChildren }, (_, i) => outline(object.getChildAt(i)))})`;
    scene.render();
    const kept = scene.getDisplayObjectAt(3);
    expect(outline(scene.getDisplayObjectAt(0))).toBe('root(a(a1,a2),b(b1))');
    scene.moveStrokeAt(4, 5);
    scene.moveStrokeAt(1, 0);
    scene.render();
    expect(outline(scene.getDisplayObjectAt(0))).toBe('root(b,a(a1,a2(b1)))');
    expect(scene.getDisplayObjectAt(3)).toBe(kept);
  });

  test('places a layer where getMatrixAt says, and redraws it only when its drawing changes', () => {
    const scene = family();
    scene.getStrokeAt(1).transform = { x: 100, y: 0, scaleX: 2, scaleY: 3, rotation: 90 };
    Object.assign(scene.getStrokeAt(3), { figures: square(10) }).transform.x = 5;
    scene.render();
    const object = scene.getDisplayObjectAt(3);
    const expected = { x: expect.closeTo(70), y: expect.closeTo(30) };
    expect(object.localToGlobal(new Point(10, 10))).toMatchObject(expected);
    expect(scene.getMatrixAt(3).transformPoint(new Point(10, 10))).toMatchObject(expected);

    const clear = vi.spyOn(object.graphics, 'clear');
    scene.getStrokeAt(3).transform.x = 6;
    scene.render();
    expect(clear).not.toHaveBeenCalled();
    scene.getStrokeAt(3).controlPoints[1].x = 20;
    scene.render();
    expect(object.getRect(object).width).toBe(20);
  });

  test('control views are hidden and restored, however often they are hidden', () => {
    const scene = family();
    const layer = Object.assign(scene.getStrokeAt(3), {
      figures: square(10),
      showControlPoints: true,
    });
    expect(scene.view.width).toBeGreaterThan(18);
    scene.hideControlViews();
    scene.hideControlViews();
    expect(scene.view.width).toBe(12);
    scene.restoreControlViews();
    expect([layer.showControlPoints, layer.showIndicators, scene.root.showControlPoints]).toEqual([
      true,
      false,
      false,
    ]);
    expect(scene.view.width).toBeGreaterThan(18);
  });

  test('dispose takes the view away, and later use says why it fails', () => {
    const [scene, holder] = [family(), new Sprite()];
    holder.addChild(scene.view);
    scene.dispose();
    expect([holder.numChildren, scene.length]).toEqual([0, 0]);
    expect(() => scene.render()).toThrow(/disposed/);
  });
});
