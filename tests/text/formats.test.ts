// Expected values are Ruffle's, except where a comment gives Adobe's reference as the source.
import { describe, expect, test, vi } from 'vitest';
import { StyleSheet, TextField, TextFormat } from '../../src/index.js';
import { restricted } from '../../src/display/text/restrict.js';

const fieldWith = (properties) => Object.assign(new TextField(), properties);
const BOLD = new TextFormat(null, null, null, true);
const boldness = (field) => [...field.text].map((_, i) => +field.getTextFormat(i).bold).join('');

describe('TextFormat', () => {
  test('coerces as Flash does, rounding halves to even', () => {
    const format = new TextFormat(
      'a',
      12.5,
      -1,
      1,
      0,
      'x',
      'u',
      't',
      'center',
      -3.7,
      2.5,
      -1.5,
      3.5,
    );
    const { size, color, bold, italic, underline, leftMargin, rightMargin, indent, leading } =
      format;
    expect([size, color, bold, italic, underline]).toEqual([12, -1, true, false, true]);
    expect([leftMargin, rightMargin, indent, leading]).toEqual([-4, 2, -2, 4]);
    Object.assign(format, { size: '13.5', color: '0xff0000', tabStops: [1.5, 2.6], bold: null });
    expect([format.size, format.color, format.tabStops, format.bold]).toEqual([
      14,
      0xff0000,
      [2, 3],
      null,
    ]);
  });

  test("a field hands out copies of its default, which begins as Flash's", () => {
    const field = new TextField();
    field.defaultTextFormat.size = 40;
    field.defaultTextFormat = new TextFormat(null, null, 255);
    const { font, size, color, align, url } = field.defaultTextFormat;
    expect([font, size, color, align, url]).toEqual(['Times New Roman', 12, 255, 'left', '']);
  });
});

describe('TextField', () => {
  test('is built, filled and placed without measuring anything', () => {
    const warn = vi.spyOn(console, 'warn');
    const field = fieldWith({ autoSize: 'left', htmlText: '<b>a</b>', x: 5, width: 80 });
    field.appendText('b');
    expect([field.text, field.x]).toEqual(['ab', 5]);
    expect(warn).not.toHaveBeenCalled();
    warn.mockRestore();
  });

  test.each([
    [(field) => (field.text = null), 2007],
    [(field) => (field.autoSize = 'x'), 2008],
    [(field) => (field.type = 'x'), 2008],
    [() => (new TextFormat().align = 'x'), 2008],
    [(field) => field.setTextFormat(BOLD, 0, 99), 2006],
    [(field) => field.getLineText(-1), 2006],
    [(field) => Object.assign(field, { styleSheet: new StyleSheet() }).setTextFormat(BOLD), 2009],
  ])('%s throws #%i', (action, id) => {
    expect(() => action(fieldWith({ text: 'abc' }))).toThrow(`Error #${id}:`);
  });

  test('a format goes to all, to one character or to a range; a mixed property reads null', () => {
    const field = fieldWith({ text: '012345' });
    field.setTextFormat(BOLD, 1);
    field.setTextFormat(BOLD, 3, 5);
    expect(boldness(field)).toBe('010110');
    expect([
      field.getTextFormat().bold,
      field.getTextFormat().size,
      field.getTextFormat(3, 5).bold,
    ]).toEqual([null, 12, true]);
    field.setTextFormat(BOLD);
    expect(boldness(field)).toBe('111111');
    // In Flash, the same text again changes nothing.
    field.text = '012345';
    expect(boldness(field)).toBe('111111');
    field.text = 'abcdef';
    expect(boldness(field)).toBe('000000');
  });

  test.each([
    [-1, -1, '012345678X'],
    [2, -1, '01X'],
    [3, 3, '012X345678'],
    [4, 2, '012345678'],
    [0, 99, 'X'],
    [10, 10, '012345678X'],
  ])('replaceText(%i, %i)', (begin, end, expected) => {
    const field = fieldWith({ text: '012345678' });
    field.replaceText(begin, end, 'X');
    expect(field.text).toBe(expected);
  });

  test('a selection may run backwards, and is replaced in the default format', () => {
    const field = fieldWith({ text: 'hello' });
    field.setTextFormat(BOLD);
    field.setSelection(4, 1);
    expect([field.selectionBeginIndex, field.selectionEndIndex, field.caretIndex]).toEqual([
      1, 4, 1,
    ]);
    field.replaceSelectedText('XY');
    expect([field.text, boldness(field), field.caretIndex]).toEqual(['hXYo', '1001', 3]);
  });

  test('knows its lines and paragraphs', () => {
    const field = fieldWith({ text: 'ab\ncd\n\nef\r' });
    const each = (method) => Array.from({ length: 13 }, (_, i) => field[method](i - 1));
    expect(field.text).toBe('ab\rcd\r\ref\r');
    expect(each('getLineIndexOfChar')).toEqual([-1, 0, 0, 0, 1, 1, 1, 2, 3, 3, 3, -1, -1]);
    expect(each('getFirstCharInParagraph')).toEqual([-1, 0, 0, 0, 3, 3, 3, 6, 7, 7, 7, 10, -1]);
    expect(each('getParagraphLength')).toEqual([-1, 3, 3, 3, 3, 3, 3, 1, 3, 3, 3, 1, -1]);
    expect([0, 1, 2, 3, 4].map((i) => field.getLineOffset(i))).toEqual([0, 3, 6, 7, 10]);
    expect([0, 1, 2, 3, 4].map((i) => field.getLineLength(i))).toEqual([3, 3, 1, 3, 0]);
  });

  test('width and height resize the box and leave the scale', () => {
    const field = fieldWith({ scaleX: 2, width: 50, height: -5 });
    expect([field.width, field.scaleX, field.height]).toEqual([100, 2, 100]);
  });

  // From the reference.
  test.each([
    [null, 'aQ-^1'],
    ['', ''],
    ['A-Z 0-9', 'AQ1'],
    ['^a-z', 'AQ-^1'],
    ['\\-\\^', '-^'],
    ['A-Z^Q', 'A'],
    ['0-9-', '-1'],
  ])('restrict %j', (restrict, expected) => {
    expect(restricted('aQ-^1', restrict)).toBe(expected);
  });
});
