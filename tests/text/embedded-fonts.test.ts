import { beforeAll, expect, test } from 'vitest';
import { usePage } from '../support/page.js';
import { trueTypeOf } from './true-type.js';

/** Gives a font an ascent of 1.25 em for Windows, which no browser on Linux would take. */
const taller = (tag, table) => tag === 'OS/2' && table.writeUInt16BE(2560, 74);
const page = usePage({
  modules: { runtime: 'src/runtime/index.ts' },
  files: {
    '/mono': trueTypeOf('cousine', 400, taller),
    '/sans': trueTypeOf('arimo', 700),
    '/junk': 'no font',
  },
});

// Every glyph of Cousine is 1229/2048 em wide, and it falls 615/2048. In bold
// Arimo an "i" is 569/2048 em wide.
beforeAll(() =>
  page.run(async ({ TextField, TextFormat }) => {
    const { embeddedFont } = runtime;
    globalThis.Own = await embeddedFont('/mono', { name: 'Own', unicodeRange: 'U+20,U+61-7A' });
    await embeddedFont('/sans', { name: 'Own', bold: true });
    await embeddedFont('/mono', { name: 'Arial', cff: true });
    globalThis.newField = (text, format, embedFonts = true) => {
      const defaultTextFormat = Object.assign(new TextFormat('own', 100), format);
      return Object.assign(new TextField(), { defaultTextFormat, text, embedFonts });
    };
  }),
);

test('a field takes the nearest style, and only with embedFonts', async () => {
  const widths = await page.run(() =>
    [
      newField('ii', {}),
      newField('ii', { italic: true, font: 'Absent, Own' }),
      newField('ii', { bold: true, italic: true }),
      newField('ii', { font: 'Arial' }),
      newField('ii', { font: 'Arial' }, false),
    ].map(({ textWidth }) => Math.round(textWidth)),
  );
  expect(widths.slice(0, 4)).toEqual([120, 120, 56, 120]);
  expect(widths[4]).not.toBe(120);
});

test('its lines have its metrics for Windows, and a character that it lacks takes no room', async () => {
  const metrics = await page.run(() => ({ ...newField('a Zb', { size: 10 }).getLineMetrics(0) }));
  expect(metrics).toMatchObject({ width: expect.closeTo(18, 0), ascent: 12.5, descent: 3 });
});

test('it draws its own glyphs, and no others', async () => {
  const draw = (text) =>
    page.draw((_, stage, text) => void stage.addChild(newField(text, { size: 20 })), {}, text);
  const [lacking, plain, blank] = [await draw('Za'), await draw('a'), await draw('')];
  expect(lacking.data).toEqual(plain.data);
  expect(plain.data).not.toEqual(blank.data);
});

test('Font describes it, and lists it by name', async () => {
  const found = await page.run(({ Font, TextField }) => {
    const own = new Own();
    const list = () =>
      Font.enumerateFonts().map((f) => `${f.fontName} ${f.fontStyle} ${f.fontType}`);
    const listed = list();
    Font.registerFont(Own);
    return [
      [own instanceof Font, own.fontName, own.hasGlyphs('a z'), own.hasGlyphs('aZ')],
      listed,
      list().length,
      TextField.isFontCompatible('Own', 'bold'),
    ];
  });
  expect(found).toEqual([
    [true, 'Own', true, false],
    ['Arial regular embeddedCFF', 'Own regular embedded', 'Own bold embedded'],
    4,
    true,
  ]);
});

test('a sans-serif font stands in for one with no file, or with a damaged one', async () => {
  const [widths, warnings] = await page.run(async () => {
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    await runtime.embeddedFont(null, { name: 'Gone' });
    await runtime.embeddedFont('/junk', { name: 'Junk' });
    return [
      ['Gone', 'Junk']
        .flatMap((font) => [font, `${font},_sans`])
        .map((font) => newField('Wig', { font }).textWidth),
      warnings,
    ];
  });
  expect(widths).toEqual(Array(4).fill(widths[1]));
  expect(warnings).toEqual([expect.stringContaining('refused the embedded font "Junk"')]);
});
