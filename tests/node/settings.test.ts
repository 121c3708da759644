import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settingsOf } from '../../src/node/render/settings.js';
import { folderWith } from './support.js';

function read(contents, overrides = {}) {
  return settingsOf(join(folderWith({ 'a.ts.test.json': contents }), 'a.ts'), overrides);
}

// Users keep these files. This one must open for ever.
const VERSION_1 = `{
  "version": 1, "width": 200, "height": 100, "backgroundColor": "#102030", "frameRate": 30,
  "frames": [0, 12], "seed": 7, "timeout": 5, "tolerance": { "color": 0.1, "pixels": 4 },
  "input": [
    { "frame": 0, "type": "mouseMove", "x": 1, "y": 2 },
    { "frame": 0, "type": "mouseDown", "x": 1, "y": 2 },
    { "frame": 1, "type": "mouseUp", "x": 1, "y": 2 },
    { "frame": 1, "type": "click", "x": 1, "y": 2 },
    { "frame": 1, "type": "doubleClick", "x": 1, "y": 2 },
    { "frame": 1, "type": "mouseWheel", "x": 1, "y": 2, "delta": -3 },
    { "frame": 2, "type": "keyDown", "key": "Shift" },
    { "frame": 2, "type": "keyUp", "key": "Shift" },
    { "frame": 2, "type": "keyPress", "key": "ArrowLeft" },
    { "frame": 2, "type": "textInput", "text": "héllo" }
  ]
}`;

test.each([
  ['UTF-8', VERSION_1],
  ['a byte-order mark and CRLF', `\ufeff${VERSION_1.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
])('version 1 opens, saved with %s', (_, contents) => {
  expect(read(contents)).toEqual({ ...JSON.parse(VERSION_1), backgroundColor: 0x102030 });
});

test("the caller's settings lie over the file's", () => {
  expect(read({ frames: 3, seed: 4 }, { frames: 5, seed: undefined })).toEqual({
    frames: 5,
    seed: 4,
  });
});

test.each([
  [{ frame: 3 }, 'frame: There is no such setting.'],
  [{ frames: -1 }, 'frames: Expected a number from 0'],
  [{ frames: '3' }, 'frames: Expected a whole number, or a list'],
  [{ width: 1.5 }, 'width: Expected a whole number.'],
  [{ backgroundColor: 'red' }, 'backgroundColor: Expected a colour as "#rrggbb".'],
  [{ tolerance: { color: 2 } }, 'tolerance.color: Expected a number from 0 to 1.'],
  [{ input: [{ frame: 0, type: 'click', x: 1 }] }, 'input.0.y: This is missing.'],
  [{ version: 2, novelty: true }, 'version: This Twips reads only version 1'],
  [[], 'Expected an object.'],
  [{ backgroundAlpha: 50 }, 'backgroundAlpha: Expected a number from 0 to 1.'],
  [Buffer.from('{"é":1}', 'latin1'), 'The file is not valid utf-8.'],
])('%j is refused', (contents, message) => {
  expect(() => read(contents)).toThrow(`a.ts.test.json: ${message}`);
});

test('a syntax error is shown at its line', () => {
  expect(() => read('{\r\n  "seed": 3\r\n  "frames": 2\r\n}')).toThrow(
    'a.ts.test.json:3:3: This is not JSON: unexpected "\\"".\n  "frames": 2\n  ^',
  );
});
