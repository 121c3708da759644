import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { createRenderer } from '../../src/node/render/renderer.js';
import { encodePng } from '../../src/node/render/png.js';
import { Project } from '../../src/port/index.js';
import { wav } from '../media/files.js';
import { SPECIMEN } from '../shader/support.js';
import { trueTypeOf } from '../text/true-type.js';
import { folderWith } from './support.js';

/** Ports a class with some members, beside empty files of these names. */
function portWith(members, names = []) {
  // The statement before `super()` has the fields' first values written twice.
  const text = `package { import flash.display.Sprite; public class Main extends Sprite {
    ${members} public function Main() { first(); super(); } private function first():void {} } }`;
  const exists = (path) => ['/Main.as', ...names.map((name) => `/${name}`)].includes(path);
  return new Project({ exists, read: () => text }).port('/Main.as');
}

test.each([
  ['source="a.ttf", fontName="A"', ['a.ttf'], ['/a.ttf'], null],
  ['source="a.ttf", fontFamily="A"', [], [], /cannot find .* a device font stands in for 'A'/],
  ['source="a.swf", fontName="A"', ['a.swf'], [], /movie 'a.swf'; a device font stands in/],
  ['source="a.swf", symbol="A"', ['a.swf', 'a.otf'], ['/a.otf'], /'a.otf' stands in for 'A'/],
  ['source="a.swf", symbol="A"', ['a.swf'], [], /not supported; if it is a font, a device/],
  ['systemFont="Courier", fontName="A"', [], [], /not from the system; a device font/],
  ['source="a.mp3"', [], [], /cannot find the embedded sound 'a.mp3'; silence/],
  ['source="a.svg"', ['a.svg'], [], /'a.svg' is not supported; code that needs it throws/],
  ['source="a.swf", mimeType="application/octet-stream"', ['a.swf'], ['/a.swf'], null],
])('[Embed(%s)] beside %j', (values, files, taken, warning) => {
  const { assets, diagnostics } = portWith(`[Embed(${values})] private var A:Class;`, files);
  expect(assets.map(({ path }) => path)).toEqual(taken);
  expect(diagnostics.map(({ severity, message }) => `${severity}: ${message}`)).toEqual(
    warning ? [expect.stringMatching(new RegExp(`^warning: .*${warning.source}`))] : [],
  );
});

const renderer = createRenderer({});
afterAll(() => renderer.close());

test('every kind of file is there from the start, on a variable and on a class', async () => {
  const embedding = (name, base, values) =>
    `package { import flash.display.*; import flash.media.*; import flash.text.*;
      import flash.utils.*; [Embed(${values})] public class ${name} extends ${base} {
        public function ${name}() { super(${base === 'BitmapData' ? '0, 0' : ''}); } } }`;
  const folder = folderWith({
    'mono.ttf': trueTypeOf('cousine'),
    'beep.wav': wav(0.5, () => 0.25),
    'kernel.pbj': Uint8Array.from(SPECIMEN),
    'dot.png': encodePng({ width: 3, height: 1, data: new Uint8Array(12).fill(255) }),
    'list.xml': '<list><item>é</item></list>',
    'Heavy.as': embedding('Heavy', 'Font', 'source="mono.ttf", fontName="H", fontWeight="bold"'),
    'Beep.as': embedding('Beep', 'Sound', 'source="beep.wav"'),
    'Kernel.as': embedding('Kernel', 'Shader', 'source="kernel.pbj"'),
    'Code.as': embedding('Code', 'ByteArray', 'source="kernel.pbj"'),
    'Dot.as': embedding('Dot', 'BitmapData', 'source="dot.png"'),
    'Main.as': `package {
      import flash.display.*; import flash.media.*; import flash.text.*; import flash.utils.*;
      import mx.core.SoundAsset;
      public class Main extends Sprite {
        [Embed(source="mono.ttf", fontFamily="Few", unicodeRange="U+0061-U+0063, U+0078")]
        private var unused:String;
        [Embed(systemFont="Courier New", fontName="System")] private var Device:Class;
        [Embed(source="gone.swf", fontName="Gone")] private static var Gone:Class;
        [Embed("beep.wav")] private static const Tone:Class;
        [Embed("gone.mp3")] private var Hush:Class;
        [Embed("kernel.pbj")] private var Effect:Class;
        [Embed("list.xml")] private var List:Class;
        public function Main() {
          Font.registerFont(Heavy);
          Font.registerFont(Gone);
          var heavy:Font = new Heavy();
          trace(heavy.fontName, heavy.fontStyle, heavy.fontType);
          trace(widthIn("H"), widthIn("Few"), int(widthIn("System")), widthIn("Gone") == widthIn("_sans"));
          var samples:ByteArray = new ByteArray();
          Sound(new Tone()).extract(samples, 1, 100);
          samples.position = 0;
          trace(new Beep().length, samples.readFloat().toFixed(2), Sound(new Hush()).length);
          trace(new Kernel().data.name, Shader(new Effect()).data.name, new Shader(new Code()).data.name);
          trace(new Dot().width, List["data"].item);
          trace(Tone, Hush, Effect, new Tone() is SoundAsset);
        }
        private function widthIn(font:String):Number {
          var field:TextField = new TextField();
          field.defaultTextFormat = new TextFormat(font, 20);
          field.embedFonts = true;
          field.text = "abiix";
          return field.textWidth;
        }
      }
    }`,
  });
  const { traces, messages } = await renderer.render(join(folder, 'Main.as'), {});
  // Each of Cousine's glyphs is 0.6 em wide.
  expect(traces).toEqual([
    'H bold embedded',
    '60 36 60 true',
    '500 0.25 0',
    'Specimen Specimen Specimen',
    '3 é',
    '[class Main_Tone] [class Main_Hush] [class Main_Effect] true',
  ]);
  expect(messages.join('\n').match(/stands in/g)).toHaveLength(3);
  expect(messages).toHaveLength(3);
});
