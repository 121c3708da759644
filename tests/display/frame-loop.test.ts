import { expect, test } from 'vitest';
import { Pacer } from '../../src/display/stage/frame-loop.js';

function framesIn(seconds, refreshRate, frameRate) {
  const pacer = new Pacer();
  const times = Array.from(
    { length: seconds * refreshRate },
    (_, i) => (i * 1000) / refreshRate + Math.sin(i),
  );
  return times.filter((now) => pacer.isDue(now, frameRate)).length;
}

test.each([
  [60, 24, 240],
  [60, 60, 600],
  [144, 60, 600],
  [60, 1000, 600],
  [60, 0.5, 5],
])(
  'a jittery %d Hz screen at %d frames a second runs %d in ten seconds',
  (refreshRate, frameRate, count) => {
    expect(framesIn(10, refreshRate, frameRate)).toBe(count);
  },
);

test('frames missed in a pause are not made up for', () => {
  const pacer = new Pacer();
  expect([0, 5000, 5016, 5100].map((now) => pacer.isDue(now, 10))).toEqual([
    true,
    true,
    false,
    true,
  ]);
});
