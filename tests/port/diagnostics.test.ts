import { describe, expect, test } from 'vitest';
import { decodeSource, formatDiagnostic, port } from '../../src/port/index.js';

const inClass = (members) =>
  `package {\nimport flash.display.*;\npublic class Main extends Sprite {\n${members}\n}}`;
const messages = (text) =>
  port(text).diagnostics.map((each) => `${each.line}:${each.column} ${each.message}`);

test('an error shows its place, its line and a caret', () => {
  const [error] = port('var a:int;\r\n\tgraphics.lineToo(1, 2);', 'Star.as').diagnostics;
  expect(formatDiagnostic(error)).toBe(
    'Star.as:2:11: Graphics has no member lineToo; did you mean lineTo?\n\tgraphics.lineToo(1, 2);\n\t         ^',
  );
});

test.each([
  [' \n', '1:1 the file holds no code'],
  ['var a = (1;', "1:11 expected ')', but found ';'"],
  ['trace("a\n")', '1:7 this string has no closing quote'],
  ['/* a', '1:1 this comment is never closed'],
  ['function f() {\n', "1:14 this '{' is never closed"],
  ['var a = “b”', "1:9 unexpected character '“' (U+201C)"],
  ['1 = 2', '1:1 only a variable or a property can be assigned to'],
  ['break', '1:1 break is outside a loop'],
  ['trace(speed)', '1:7 unknown name speed'],
  ['var speed; trace(sped, sped)', '1:18 unknown name sped; did you mean speed?'],
  [
    'import flash.display.Sprit;\nnew Sprit',
    '2:5 unknown name flash.display.Sprit; did you mean Sprite?',
  ],
  ['import a.B;\nvar b:B', '2:7 cannot find a.B: there is no a/B.as on the source path'],
  ['import a.*;\nnew Ball', '2:5 unknown name Ball (if it belongs to a, check the source path)'],
  [
    'with (graphics) lineToo(1, 2)',
    '1:17 Graphics has no member lineToo, so it is looked up at run time; did you mean lineTo?',
  ],
  ['<?xml version="1.0"?>\n<mx:Application/>', '1:1 this is an MXML (Flex) file, not ActionScript'],
  ['[Embed(source="a.png")] var A:Class', "1:1 cannot find the embedded file 'a.png'"],
  [
    inClass('static function f() { x = 1 }'),
    '4:23 x belongs to an instance, and this code is static',
  ],
  ['try {} catch (e:void) {}', '1:15 nothing is of the type void, so it cannot be caught'],
  ['class A extends Error {} A()', '1:26 a cast to A takes one value'],
  [inClass('function f(a) { f() }'), '4:17 f takes at least 1 argument, and is given 0'],
  [
    inClass('function f() {\npublic function g() {}'),
    "5:1 'public' cannot stand inside a function; is a '}' missing above?",
  ],
])('%j', (text, expected) => {
  expect(messages(text)).toEqual([expected]);
});

test.each([
  [
    'import flash.printing.PrintJob;\nnew PrintJob; new PrintJob',
    '2:5 flash.printing.PrintJob is not part of Twips',
  ],
  [
    'import flash.printing.*;\nvar job:PrintJob; job.start()',
    '2:9 flash.printing.PrintJob is not part of Twips',
  ],
  ['new flash.printing.PrintJob', '1:5 flash.printing.PrintJob is not part of Twips'],
  [
    'import mx.core.UIComponent; class A extends UIComponent { function f() { invalidate() } } new A',
    '1:45 mx.core.UIComponent is not part of Twips',
  ],
  [
    'import fl.motion.easing.*;\ntrace(Linear.easeIn)',
    '2:7 fl.motion.easing.Linear is not part of Twips',
  ],
  ['stage.stage3Ds[0].x = 1', '1:7 Stage.stage3Ds is not part of Twips'],
  [inClass('function f(n) { super[n] = 1 }'), '4:17 super[name] is not supported'],
])('what Twips lacks gets one warning: %j', (text, expected) => {
  expect(port(text).diagnostics.map(({ severity }) => severity)).toEqual(['warning']);
  expect(messages(text)).toEqual([`${expected}; code that needs it throws when it runs`]);
});

test('what cannot be ported throws where it stood, beside its source', () => {
  const { code } = port('var a = new flash.printing.PrintJob(1);\ntrace(1);');
  expect(code).toContain(
    'unported("Main.as:1: flash.printing.PrintJob is not part of Twips", "new flash.printing.PrintJob(1)")',
  );
  expect(code).toContain('trace(1);');
});

test('an import that is never used does no harm', () => {
  expect(messages('import net.hires.debug.Stats; import flash.media.*; trace(1)')).toEqual([]);
});

describe('decoding', () => {
  const text = 'trace("“é”")';
  const utf16 = Buffer.from(text, 'utf16le');
  const hex = (digits) =>
    Buffer.concat([Buffer.from('trace("'), Buffer.from(digits, 'hex'), Buffer.from('")')]);

  test.each([
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`), text],
    ['UTF-16 with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le'), text],
    ['big-endian UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(), text],
    ['UTF-16 without a mark', utf16, text],
    ['Windows-1252', hex('93e994'), text],
    ['Windows-1252 that is valid Shift-JIS too', hex('e974e973'), 'trace("étés")'],
    ['Shift-JIS whose second byte is a backslash', hex('835c815b8358955c'), 'trace("ソース表")'],
  ])('%s', (_, bytes, expected) => {
    expect(decodeSource(bytes, undefined, expect.unreachable)).toBe(expected);
  });

  test('a doubtful guess is reported, and an encoding settles it', () => {
    const warnings = [];
    const bytes = hex('eff0e8e2e5f2ff');
    decodeSource(bytes, undefined, (message) => warnings.push(message));
    expect(warnings).toEqual([expect.stringContaining('--encoding')]);
    expect(decodeSource(bytes, 'windows-1251', expect.unreachable)).toBe('trace("приветя")');
  });

  test.each([
    ['435753' + '0a10270000789c', 'SWF'],
    ['d0cf11e0a1b11ae1', 'FLA'],
    ['504b030414000000', 'FLA'],
    ['89504e470d0a1a0a00', 'binary'],
  ])('%s is named as %s', (digits, name) => {
    expect(() => decodeSource(Buffer.from(digits, 'hex'))).toThrow(name);
  });
});
