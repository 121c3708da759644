import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import {
  generateActionScript,
  openScene,
  saveScene,
  SceneFileError,
  SceneGraph,
  StrokeLayer,
} from '../../src/scene/index.js';
import { randomScenes } from './random-scenes.js';

const RUNS = process.env.SOAK ? 5000 : 100;
// This file stands for all that users have saved. It must open for ever, and never be edited.
const FIXTURE = readFileSync(new URL('fixtures/version-1.scene.json', import.meta.url), 'utf8');

function contentsOf(scene) {
  const { name, width, height, backgroundColor, selectedIndex } = scene;
  const layers = Array.from({ length: scene.length }, (_, i) => [
    scene.getStrokeAt(i),
    scene.getChildIndices(i),
  ]);
  return { name, width, height, backgroundColor, selectedIndex, layers };
}

function faultOf(source) {
  try {
    openScene(source);
  } catch (error) {
    expect(error).toBeInstanceOf(SceneFileError);
    return error;
  }
  return null;
}

test('a version 1 file opens', () => {
  const scene = openScene(FIXTURE);
  expect(scene).toMatchObject({
    name: 'Café sign',
    width: 200,
    height: 120,
    backgroundColor: 0xfffbe6,
  });
  expect(scene.map(({ name, typeName }) => `${name} ${typeName}`)).toEqual([
    'Board Sprite',
    'Guide Shape',
    'Cup Sprite',
    'Steam Shape',
  ]);
  expect(scene.stroke).toMatchObject({
    name: 'Steam',
    alpha: 0.75,
    fill: null,
    line: { thickness: 2, color: 0xffffff, alpha: 1, caps: 'round', joints: 'round' },
    transform: { x: 0, y: 0, scaleX: 1, scaleY: 1, rotation: 0 },
  });
});

test('saving and opening loses nothing', () => {
  const survives = (scene) => {
    const text = saveScene(scene);
    expect(contentsOf(openScene(text))).toEqual(contentsOf(scene));
    expect(contentsOf(openScene(Buffer.from(text)))).toEqual(contentsOf(scene));
  };
  fc.assert(fc.property(randomScenes({ wild: true }), survives), { seed: 1, numRuns: RUNS });
});

test('a scene whose file would not open is not saved', () => {
  for (const wild of [NaN, Infinity, 1e308]) {
    const scene = openScene(FIXTURE);
    scene.getStrokeAt(1).points[2].y = wild;
    expect(() => saveScene(scene)).toThrow(/layers\[1\]\.points\[2\]\.y must be a number from/);
  }
  const scene = openScene(FIXTURE);
  scene.root.line.color = -1;
  expect(() => saveScene(scene)).toThrow(/layers\[0\]\.line\.color must be a colour/);
});

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${FIXTURE}`)],
  ['a byte-order mark, as text', `\ufeff${FIXTURE}`],
  ['UTF-16', Buffer.from(`\ufeff${FIXTURE}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(FIXTURE, 'utf16le').swap16()],
  ['CRLF', FIXTURE.replaceAll('\n', '\r\n')],
])('a file with %s opens alike', (_, source) => {
  expect(contentsOf(openScene(source))).toEqual(contentsOf(openScene(FIXTURE)));
});

describe('a bad file is refused, with the place and the reason', () => {
  test.each([
    ['"version": 1', '"version": 3', 3, 14, /version 3.*none later than 2/],
    ['"version": 1', '"version": "1"', 3, 14, /version must be 1/],
    ['twips-scene', 'other', 2, 13, /not a Twips scene/],
    ['"width": 200,', '"width": 200', 6, 3, /not JSON: unexpected/],
    ['"width": 200,', '', 1, 1, /width is missing/],
    ['"width": 200', '"width": 1e999', 5, 12, /width must be a number from 1 to 8191/],
    ['Café sign', 'Café\tsign', 4, 16, /not JSON/],
    ['#fffbe6', 'cream', 7, 22, /backgroundColor must be a colour like/],
    ['"selected": 2', '"selected": 4', 8, 15, /selected must be the index of a layer, from 0 to 3/],
    ['[3, 1]', '[3, 1, 9]', 13, 26, /layers\[0\]\.children\[2\] must be the index/],
    ['[3, 1]', '[3, 1, 0]', 13, 26, /names layer 0, which has a place already/],
    ['"children": [3, 1]', '"kids": []', 13, 15, /layers\[0\]\.kids is not part of the format/],
    ['"scaleX": 1,', '"scaleX": null,', 14, 50, /transform\.scaleX must be a number/],
  ])('%s → %s', (before, after, line, column, reason) => {
    const fault = faultOf(FIXTURE.replace(before, after));
    expect(fault).toMatchObject({ line, column, reason: expect.stringMatching(reason) });
    expect(fault.message).toBe(`line ${line}, column ${column}: ${fault.reason}`);
  });

  test.each([
    ['nothing', '', /is empty/],
    ['a cut file', FIXTURE.slice(0, 500), /ends too soon/],
    ['other JSON', '[1, 2]', /not a Twips scene/],
    ['null', 'null', /not a Twips scene/],
    ['a code page', Buffer.from(FIXTURE, 'latin1'), /^line 4, column 15: .*as UTF-8/],
    ['a layer outside the tree', FIXTURE.replace('[3, 1]', '[1]'), /layers\[3\] is not among/],
    [
      'a root that is a mask',
      FIXTURE.replace('"children": [3, 1]', '$&, "mask": "alpha"'),
      /has no parent to mask/,
    ],
    [
      'two masks of one layer',
      FIXTURE.replace(/"name": "(Guide|Cup)"/g, '$&, "mask": "alpha"'),
      /is a second mask/,
    ],
    ['an unknown figure', FIXTURE.replace('"ellipse"', '"star"'), /type must be one of "line"/],
    ['a curve of four points', FIXTURE.replace('"stroke"', '"curve"'), /must hold 3, 5, 7/],
    ['endless brackets', '['.repeat(200_000), /nested too deeply/],
    ['balanced brackets', '['.repeat(200_000) + ']'.repeat(200_000), /not a Twips scene/],
  ])('%s', (_, source, message) => expect(faultOf(source).message).toMatch(message));

  test('layers nest 100 deep and no deeper', () => {
    const chain = (depth) => {
      const layers = Array.from({ length: depth + 1 }, (_, i) => ({
        name: '',
        kind: 'path',
        children: i < depth ? [i + 1] : [],
      }));
      return JSON.stringify({ ...JSON.parse(FIXTURE), layers });
    };
    expect(openScene(chain(100)).length).toBe(101);
    expect(faultOf(chain(50_000)).reason).toMatch(/layers\[100\].*more than 100 deep/);
  });
});

test('a scene of 20,000 layers saves and opens', () => {
  const scene = new SceneGraph();
  while (scene.length < 20_000) scene.addStroke(new StrokeLayer());
  expect(openScene(saveScene(scene)).getChildIndices(0)).toEqual(scene.getChildIndices(0));
});

test('a mutated file gives a usable scene or a located error', () => {
  const tokens = FIXTURE.match(/"[^"]*"|[\w.-]+|\s+|./g);
  const strays = [
    ...'{}[],:"\\\0\n',
    'null',
    'true',
    '-1',
    '0',
    '0.5',
    '1e308',
    '[]',
    '{}',
    '"__proto__"',
    '""',
  ];
  const replacement = fc.oneof(
    fc.constant(''),
    fc.constantFrom(...strays),
    fc.constantFrom(...tokens),
  );
  const edits = fc.array(fc.tuple(fc.nat(tokens.length - 1), replacement), {
    minLength: 1,
    maxLength: 3,
  });
  let opened = 0;
  const isHandled = (changes, length) => {
    const text = changes
      .reduce((all, [at, token]) => all.with(at, token), tokens)
      .join('')
      .slice(0, length ?? undefined);
    const fault = faultOf(text);
    if (fault) {
      expect(fault.column - 1).toBeLessThanOrEqual(text.split('\n')[fault.line - 1].length);
      expect(fault.reason).not.toMatch(/undefined|Invalid/);
      return;
    }
    opened++;
    const scene = openScene(text);
    expect(contentsOf(openScene(saveScene(scene)))).toEqual(contentsOf(scene));
    expect(generateActionScript(scene)).not.toMatch(/NaN|undefined/);
  };
  const lengths = fc.oneof({ arbitrary: fc.constant(null), weight: 9 }, fc.nat(FIXTURE.length));
  fc.assert(fc.property(edits, lengths, isHandled), { seed: 2, numRuns: RUNS * 10 });
  expect(opened).toBeGreaterThan(RUNS / 5);
});
