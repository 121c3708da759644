import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Event, Point, Shape, Sprite } from '../../src/index.js';

const childrenOf = (parent) =>
  Array.from({ length: parent.numChildren }, (_, i) => parent.getChildAt(i));

test('children keep the order that an array would', () => {
  const index = fc.nat(5);
  const operation = fc.constantFrom('add', 'addAt', 'remove', 'move', 'swap', 'clear');
  const matchesModel = fc.property(
    fc.array(fc.tuple(operation, index, index), { maxLength: 40, size: 'max' }),
    (steps) => {
      const parent = new Sprite();
      const pool = Array.from({ length: 6 }, () => new Shape());
      let model = [];
      for (const [name, i, j] of steps) {
        const child = pool[i];
        const others = model.filter((other) => other !== child);
        const isChild = model.includes(child);
        if (name === 'add') {
          model = [...others, parent.addChild(child)];
        } else if (name === 'addAt' && j <= model.length) {
          model = others.toSpliced(j, 0, parent.addChildAt(child, j));
        } else if (name === 'remove' && isChild) {
          parent.removeChild(child);
          model = others;
        } else if (name === 'move' && isChild && j < model.length) {
          parent.setChildIndex(child, j);
          model = others.toSpliced(j, 0, child);
        } else if (name === 'swap' && Math.max(i, j) < model.length) {
          parent.swapChildren(model[i], model[j]);
          model = model.with(i, model[j]).with(j, model[i]);
        } else if (name === 'clear' && i <= j && j < model.length) {
          parent.removeChildren(i, j);
          model.splice(i, j - i + 1);
        }
        expect(childrenOf(parent).map(({ name }) => name)).toEqual(model.map(({ name }) => name));
        expect(model.map((member) => parent.getChildIndex(member))).toEqual([...model.keys()]);
        expect(pool.map((member) => member.parent === parent)).toEqual(
          pool.map((member) => model.includes(member)),
        );
      }
    },
  );
  fc.assert(matchesModel, { seed: 1 });
});

test("mistakes get Flash's errors and change nothing", () => {
  const parent = new Sprite();
  const child = parent.addChild(new Sprite());
  expect(() => parent.addChild(null)).toThrow('Error #2007: Parameter child must be non-null.');
  expect(() => parent.addChild({})).toThrow('#1034');
  expect(() => parent.addChild(parent)).toThrow('#2024');
  expect(() => child.addChild(parent)).toThrow('#2150');
  expect(() => parent.removeChild(new Shape())).toThrow('#2025');
  expect(() => parent.addChildAt(new Shape(), 2)).toThrow(RangeError);
  expect(() => parent.getChildAt(-1)).toThrow('#2006');
  expect(() => parent.removeChildren(0, 1)).toThrow('#2006');
  expect(() => child.removeChildren(0, 0)).toThrow('#2006');
  child.removeChildren();
  parent.removeChildren(1);
  expect([parent.numChildren, child.numChildren]).toEqual([1, 0]);
});

test('a listener may remove or move the child that is leaving', () => {
  const [parent, other, child] = [new Sprite(), new Sprite(), new Shape()];
  const sibling = parent.addChild(new Shape());
  parent.addChild(child).addEventListener(Event.REMOVED, () => other.addChild(child));
  parent.removeChild(child);
  expect(child.parent).toBe(other);
  expect(childrenOf(parent).map(({ name }) => name)).toEqual([sibling.name]);
});

test('removeChildren tells each child once, in order, whatever the listeners do', () => {
  const parent = new Sprite();
  const [a, b, c] = [...'abcd'].map((name) =>
    parent.addChild(Object.assign(new Shape(), { name })),
  );
  let log = '';
  parent.addEventListener(Event.REMOVED, ({ target }) => (log += target.name));
  b.addEventListener(Event.REMOVED, () => [a, c].forEach((child) => parent.removeChild(child)));
  parent.removeChildren(0, 2);
  expect([log, childrenOf(parent).map(({ name }) => name)]).toEqual(['acb', ['d']]);
});

test('nesting past the limit is refused, whichever end grows', () => {
  const top = new Sprite();
  let bottom = top;
  for (let depth = 1; depth < 1024; depth++) bottom = bottom.addChild(new Sprite());
  bottom.graphics.beginFill(0);
  bottom.graphics.drawRect(0, 0, 5, 5);
  expect(() => bottom.addChild(new Shape())).toThrow('at most 1024 deep');
  expect(() => new Sprite().addChild(top)).toThrow('at most 1024 deep');
  expect([top.width, top.getObjectsUnderPoint(new Point(1, 1)).length]).toEqual([5, 1]);
});

test('holds a great many children', () => {
  const count = process.env.SOAK ? 100_000 : 10_000;
  const parent = new Sprite();
  for (let x = 0; x < count; x++) {
    const { graphics } = Object.assign(parent.addChild(new Shape()), { x });
    graphics.beginFill(0);
    graphics.drawRect(0, 0, 1, 1);
  }
  expect(parent.width).toBe(count);
  expect(parent.getObjectsUnderPoint(new Point(777.5, 0.5)).map(({ x }) => x)).toEqual([777]);
  parent.removeChildren(1);
  expect(parent.width).toBe(1);
});
