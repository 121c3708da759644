// What Ruffle gets wrong or cannot show. The rules are from Flash Player's output in its captures.
import FakeTimers from '@sinonjs/fake-timers';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import * as runtime from '../../src/runtime/index.js';

const {
  Date: FlashDate,
  int,
  newVector,
  Sort,
  sort,
  stringOf,
  toExponential,
  toPrecision,
} = runtime;

test('sorting orders any numbers, and keeps them all', () => {
  const property = fc.property(
    fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 60 }),
    (list) => {
      expect(sort([...list], Sort.NUMERIC)).toEqual([...list].sort((a, b) => a - b));
    },
  );
  fc.assert(property, { seed: 1 });
});

test('sorting puts undefined after the rest, and holes last', () => {
  const list = Object.assign([], { 1: undefined, 2: 'b', 4: 'a' });
  expect(Object.entries(sort(list))).toEqual([
    ['0', 'a'],
    ['1', 'b'],
    ['2', undefined],
  ]);
  expect(() => sort([1, 'x'], Sort.NUMERIC)).toThrow('#1034');
});

test("a vector's splice does what an array's does", () => {
  const items = fc.array(fc.integer(), { maxLength: 8 });
  const property = fc.property(
    items,
    fc.integer({ min: -9, max: 9 }),
    fc.nat(9),
    items,
    (list, start, count, added) => {
      const vector = runtime.toVector(int, list);
      expect([...vector.splice(start, count, ...added)]).toEqual(
        list.splice(start, count, ...added),
      );
      expect([...vector]).toEqual(list);
    },
  );
  fc.assert(property, { seed: 1 });
});

test('a vector shows no property but its items', () => {
  expect(Object.keys(newVector(int, 2, true))).toEqual(['0', '1']);
});

test('numbers are cut off, padded and written out as in Flash', () => {
  expect([toExponential(1.99, 1), toExponential(7, 0), toExponential(0, 2)]).toEqual([
    '1.9',
    '7',
    '0.00e-16',
  ]);
  expect([toPrecision(2.5e-8, 3), toPrecision(0, 2), toPrecision(1234, 2)]).toEqual([
    '0.0000000250',
    '0.00',
    '1.2e+3',
  ]);
  expect(runtime.toFixed(1e21, 1)).toBe('1000000000000000000000.0');
  expect(stringOf(1.2345678901234567e30)).toBe('1.23456789012345e+30');
});

test("dates have Flash's formats", () => {
  const date = new FlashDate(2012, 4, 6, 15, 4, 9);
  expect(date.toLocaleString()).toBe('Sun May 6 2012 03:04:09 PM');
  expect(date.toDateString()).toBe('Sun May 6 2012');
  expect(String(date)).toMatch(/^Sun May 6 15:04:09 GMT[-+]\d{4} 2012$/);
  for (const text of [String(date), date.toUTCString(), date.toLocaleString(), '5/6/2012 15:04:09'])
    expect(FlashDate.parse(text)).toBe(date.time);
});

test('a date reads a clock that was put in place after the runtime loaded', () => {
  const clock = FakeTimers.install({ now: 1234, toFake: ['Date'] });
  onTestFinished(() => clock.uninstall());
  expect(new FlashDate().time).toBe(1234);
});

test("the engine's errors get Flash's class and number, and a program's keep theirs", () => {
  const thrownBy = (action) => {
    try {
      action(null);
    } catch (error) {
      return runtime.asFlashError(error);
    }
  };
  const overflow = () => overflow() + 1;
  const errors = [
    (none) => none.x,
    () => [].absent(),
    overflow,
    () => (Object.freeze({ a: 1 }).a = 2),
  ].map(thrownBy);
  expect(errors.map((error) => `${error.name} ${error.errorID}`)).toEqual([
    'TypeError 1009',
    'TypeError 1006',
    'Error 1023',
    'ReferenceError 1074',
  ]);
  expect(errors[1].message).toBe('Error #1006: absent is not a function.');
  expect(runtime.errorID(runtime.newError(TypeError, 'the brush is null'))).toBe(0);
});

test("adding to a built-in prototype leaves JavaScript's alone", () => {
  const prototype = runtime.prototypeOf(Array);
  prototype[1] = 'shown';
  onTestFinished(() => void delete prototype[1]);
  expect(runtime.join(new Array(3), '-')).toBe('-shown-');
  expect(new Array(3)[1]).toBeUndefined();
  expect(prototype.slice.call({ 0: 'a', length: 1 })).toEqual(['a']);
});
