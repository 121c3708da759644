// What text does in Flash Player where its reference is silent. The rules are from Flash's captures.
import { expect, test, vi } from 'vitest';
import { StyleSheet, TextField, TextFormat } from '../../src/index.js';

const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
const fieldOf = (properties) => Object.assign(new TextField(), properties);

function sheetOf(css) {
  const sheet = new StyleSheet();
  sheet.parseCSS(css);
  return sheet;
}

test('an empty font name is ignored, and a long one is cut', () => {
  const label = fieldOf({ defaultTextFormat: new TextFormat('_sans'), text: 'a' });
  label.defaultTextFormat = new TextFormat('', 20);
  label.setTextFormat(new TextFormat(''));
  expect([label.defaultTextFormat.font, label.getTextFormat().font]).toEqual(['_sans', '_sans']);
  expect(new TextFormat('x'.repeat(99)).font).toHaveLength(64);
});

test('display is one of three words, or null', () => {
  expect(Object.assign(new TextFormat(), { display: 'none' }).display).toBe('none');
  expect(Object.assign(new TextFormat(), { display: 'flex' }).display).toBe(null);
  expect(() => (new TextFormat().display = null)).toThrow('#2007');
});

test('scrollH drops its sign', () => {
  expect(fieldOf({ width: 20, text: 'w'.repeat(40), scrollH: -7 }).scrollH).toBe(7);
});

test('htmlText that is what it reads back changes nothing', () => {
  const field = fieldOf({ multiline: true, text: 'a' });
  const { htmlText } = field;
  expect(fieldOf({ multiline: true, htmlText }).text).toBe('a\r');
  expect(Object.assign(field, { htmlText }).text).toBe('a');
});

test('getTextRuns; the break after a paragraph is plain', () => {
  const runs = fieldOf({ multiline: true, htmlText: '<b><p>ab</p>c</b>' }).getTextRuns();
  expect(runs.map((run) => [run.beginIndex, run.endIndex, run.textFormat.bold])).toEqual([
    [0, 2, true],
    [2, 3, false],
    [3, 4, true],
  ]);
});

test('fonts read back nested, until the text returns to an outer one', () => {
  const htmlText = 'a<font size="20">b</font><font size="30.9">c</font>d';
  expect(fieldOf({ htmlText }).htmlText).toContain(
    '>a<FONT SIZE="20">b<FONT SIZE="30">c</FONT></FONT>d</FONT></P>',
  );
});

test.each([
  ['<row><cell>a</cell></row>b', 'a\rb'],
  ['a<gone>b</gone>c', 'a\rc'],
  ['a<word>b</word><other>c</other>', 'abc'],
  ['a<span class="gone">b</span><b class="gone">c</b>', 'ac'],
])('with a style sheet, %j is %j even on one line', (htmlText, text) => {
  const styleSheet = sheetOf('row, cell {} gone, .gone {display:none} word {display:inline}');
  expect(fieldOf({ styleSheet, htmlText }).text).toBe(text);
});

test.each([
  ['a { font-size: 9 }', { fontSize: '9 ' }],
  ['A { color: #123\n leading: 2\n}', { color: '#123', leading: '2' }],
  ['a { color: red } /* twice */ b, a { leading: 1; }', { leading: '1' }],
  ['a { color: red;', { color: 'red' }],
])('%j is read as Flash reads it', (css, style) => {
  expect(sheetOf(css).getStyle('a')).toEqual(style);
});

test('one mistake drops the whole sheet, with a warning', () => {
  expect(sheetOf('a { color: #fff } p a { color: #000 }').styleNames).toEqual([]);
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/parseCSS drops.*p a/));
});

test('an empty last line counts only in a field that takes typing', () => {
  const [one, two] = ['a', 'a\nb'].map((text) => fieldOf({ text }).textHeight);
  const ended = fieldOf({ text: 'a\n', height: one + 4 });
  expect([ended.textHeight, ended.maxScrollV]).toEqual([one, 1]);
  ended.type = 'input';
  expect([ended.textHeight, ended.maxScrollV]).toEqual([two, 2]);
});

test('a field that takes typing has room for the caret', () => {
  const [plain, input] = ['dynamic', 'input'].map((type) => ({
    fitted: fieldOf({ type, text: 'abcd', autoSize: 'left' }).width,
    scroll: fieldOf({ type, text: 'w'.repeat(40), width: 44 }).maxScrollH,
  }));
  expect([input.fitted - plain.fitted, input.scroll - plain.scroll]).toEqual([2.5, 10]);
});

test('below the last line is the last line, but the gutter is none', () => {
  const field = fieldOf({ text: 'a\nb' });
  expect([field.getLineIndexAtPoint(50, 90), field.getLineIndexAtPoint(1, 5)]).toEqual([1, -1]);
});

test('a carriage return and a line feed are two breaks', () => {
  for (const key of ['text', 'htmlText']) expect(fieldOf({ [key]: 'a\r\nb' }).text).toBe('a\r\rb');
});
