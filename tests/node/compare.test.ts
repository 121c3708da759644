import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { check, record } from '../../src/node/compare/check.js';
import { findDifference } from '../../src/node/compare/difference.js';
import { folderWith, picture, write } from './support.js';

/** A 3×3 square on white. */
function square(left, color = 0x3366cc) {
  const covers = (x, y) => x >= left && x < left + 3 && y >= 10 && y < 13;
  return picture(200, 100, (x, y) => (covers(x, y) ? color : 0xffffff));
}

describe('the default tolerance', () => {
  test.each([0x000000, 0xffff00, 0xeeeeee])('catches a square of %i moved by a pixel', (color) => {
    expect(findDifference(square(5, color), square(6, color)).reason).toBe(
      '6 pixels differ, between (5, 10) and (8, 12).',
    );
  });

  test.each([
    [0x3366cc, 0x3376cc],
    [0xff0000, 0xee0000],
    [0x0000ff, 0x0000ee],
    [0x000000, 0x111111],
    [0xff6600, 0xff6633],
  ])('catches a small shape of %i turned to %i', (before, after) => {
    expect(findDifference(square(5, before), square(5, after)).reason).toMatch(/^9 pixels/);
  });

  test.each([0x000000, 0x3366cc, 0xfefefe])('lets %i be rounded another way', (color) => {
    expect(findDifference(square(5, color), square(5, color + 0x010101))).toBeUndefined();
  });
});

test('a tolerance allows just what it says', () => {
  expect(findDifference(square(5), square(6), { pixels: 6 })).toBeUndefined();
  expect(findDifference(square(5), square(6), { pixels: 5 }).reason).toMatch('(5 allowed)');
  expect(findDifference(square(5), square(5, 0x3376cc), { color: 0.2 })).toBeUndefined();
  expect(findDifference(square(5), square(5, 0x3367cc), { color: 0 })).toBeDefined();
});

test('no tolerance allows another size', () => {
  const small = picture(20, 10, () => 0xffffff);
  expect(findDifference(square(5), small, { pixels: 1e9 }).reason).toBe(
    'The picture is 20×10, and its reference is 200×100.',
  );
});

describe('references', () => {
  function setUp() {
    const folder = folderWith();
    const rendering = (changes = {}) => ({
      ...{ file: join(folder, 'a.ts'), settings: {}, pictures: [square(5)], traces: [] },
      ...changes,
    });
    const reasons = (changes) => check(rendering(changes)).problems.map(({ reason }) => reason);
    return { folder, rendering, reasons };
  }

  test('a missing one fails, says how to record it, and is not written', () => {
    const { folder, reasons } = setUp();
    expect(reasons({ traces: ['hi'] })).toEqual([
      expect.stringMatching(/no reference .*a\.ts\.expected\.png.*--update/),
      expect.stringMatching(/no reference .*a\.ts\.expected\.txt.*--update/),
    ]);
    expect(readdirSync(folder)).toEqual([]);
  });

  test('one of the first rule of sampling passes with a warning, until it is recorded again', () => {
    const { folder, rendering, reasons } = setUp();
    /** Black on the left, with a column of grey at its edge. */
    const edge = (level, x = 10, ink = 0) => ({
      pictures: [picture(20, 4, (at) => (at < x ? ink : at > x ? 0xffffff : level * 0x010101))],
    });
    const [old] = edge(191).pictures;
    write(folder, { 'a.ts.expected.png': PNG.sync.write({ ...old, data: Buffer.from(old.data) }) });
    expect(check(rendering(edge(191)))).toMatchObject({ problems: [], warnings: [] });
    expect(check(rendering(edge(127)))).toMatchObject({
      problems: [],
      warnings: [expect.stringMatching(/older Twips.*--update/)],
    });
    for (const change of [edge(111), edge(191, 11), edge(191, 10, 0x181818)]) {
      expect(reasons(change)).toEqual([expect.stringMatching(/pixels differ/)]);
    }
    expect(record(rendering(edge(175))).changed).toHaveLength(1);
    expect(reasons(edge(191))).toEqual([expect.stringMatching(/^4 pixels differ/)]);
  });

  test('a Git LFS pointer is named as one', () => {
    const { folder, reasons } = setUp();
    const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`;
    write(folder, { 'a.ts.expected.png': pointer, 'a.ts.expected.txt': pointer });
    expect(reasons({ traces: ['hi'] })).toEqual([
      expect.stringMatching(/expected\.png is a Git LFS pointer.*git lfs pull/),
      expect.stringMatching(/expected\.txt is a Git LFS pointer/),
    ]);
  });

  test('recording writes the documented names, and removes what is no longer made', () => {
    const { folder, rendering, reasons } = setUp();
    const frames = { settings: { frames: [0, 12] }, traces: ['one', '', 'two\rthree', '\ud800'] };
    const pictures = [square(5), { ...square(6), frame: 12 }];
    record(rendering({ ...frames, pictures }));
    expect(readdirSync(folder)).toEqual([
      'a.ts.expected-0.png',
      'a.ts.expected-12.png',
      'a.ts.expected.txt',
    ]);
    const text = readFileSync(join(folder, 'a.ts.expected.txt'), 'utf8');
    expect(text).toBe('one\n\ntwo\rthree\n\ufffd\n');
    expect(reasons({ ...frames, pictures })).toEqual([]);

    record(rendering());
    expect(readdirSync(folder)).toEqual(['a.ts.expected.png']);
  });

  test('recording leaves a reference that still matches', () => {
    const { rendering } = setUp();
    record(rendering());
    expect(record(rendering({ pictures: [square(5, 0x3367cc)] })).changed).toEqual([]);
  });

  test('traces are compared line by line, whatever became of the line ends', () => {
    const { folder, rendering, reasons } = setUp();
    record(rendering());
    write(folder, { 'a.ts.expected.txt': '\ufeffone\r\ntwo' });
    expect(reasons({ traces: ['one', 'two'] })).toEqual([]);
    expect(reasons({ traces: ['one', '2'] })).toEqual([
      'The traces differ at line 2: expected "two", got "2".',
    ]);
    expect(reasons({ traces: [] })).toEqual([
      'The traces differ at line 1: expected "one", got nothing.',
    ]);
  });

  test('a blank picture is recorded with a warning, and named when it fails', () => {
    const { rendering, reasons } = setUp();
    const pictures = [square(5, 0xffffff)];
    expect(record(rendering()).warnings).toEqual([]);
    expect(reasons({ pictures })[0]).toMatch('The picture is blank.');
    expect(record(rendering({ pictures })).warnings[0]).toMatch('is blank');
  });

  test('a damaged reference is named', () => {
    const { folder, reasons } = setUp();
    write(folder, { 'a.ts.expected.png': 'version https://git-lfs' });
    expect(reasons({})[0]).toMatch('a.ts.expected.png is not a whole PNG file');
  });
});
