// Expected values are Ruffle's, except where a test says otherwise.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { StyleSheet, TextField } from '../../src/index.js';

vi.spyOn(console, 'warn').mockImplementation(() => {});

const read = (htmlText, properties = {}) =>
  Object.assign(new TextField(), { multiline: true, ...properties, htmlText });
const PLAIN = 'FACE="Times New Roman" SIZE="12" COLOR="#000000" LETTERSPACING="0" KERNING="0"';

test.each([
  ['a<br>b', 'a\rb', 'ab'],
  ['<p>a</p><p>b</p>', 'a\rb\r', 'ab'],
  ['a<p>b</p>c', 'ab\rc', 'abc'],
  ['x<li>a</li>', 'x\ra\r', 'xa'],
  ['a<sbr/>b<br/>c', 'a\rb\rc', 'a\rbc'],
  ['<p></p>', '\r', ''],
  ['a < b', 'a ', 'a '],
  ['a<!-- c -->b<zz>d</zz>', 'abd', 'abd'],
  ['&lt;&amp;&#65;&#x42;&foo;&quot; & b', '<&AB&foo;" & b', '<&AB&foo;" & b'],
])('%j, with and without multiline', (html, several, single) => {
  expect([read(html).text, read(html, { multiline: false }).text]).toEqual([several, single]);
});

test.each([
  [
    '<b>a<i>b</b>c</i>d',
    `<P ALIGN="LEFT"><FONT ${PLAIN}><B>a</B><B><I>bc</I></B><B>d</B></FONT></P>`,
  ],
  [
    "<a href='event:x' target='_b'>l</a>",
    `<P ALIGN="LEFT"><FONT ${PLAIN}><A HREF="event:x" TARGET="_b">l</A></FONT></P>`,
  ],
  ['<li>a</li>c', `<LI><FONT ${PLAIN}>a</FONT></LI><P ALIGN="LEFT"><FONT ${PLAIN}>c</FONT></P>`],
  [
    "<font color='#ff0000' size='+4' face='Arial'>a<u>b</u></font>c",
    '<P ALIGN="LEFT"><FONT FACE="Arial" SIZE="16" COLOR="#FF0000" LETTERSPACING="0" KERNING="0">a<U>b</U>' +
      '<FONT FACE="Times New Roman" SIZE="12" COLOR="#000000">c</FONT></FONT></P>',
  ],
  [
    "<textformat leftmargin='5' indent='3' leading='2' tabstops='10,20' blockindent='4'>a</textformat>",
    '<TEXTFORMAT LEFTMARGIN="5" INDENT="3" LEADING="2" BLOCKINDENT="4" TABSTOPS="10,20">' +
      `<P ALIGN="LEFT"><FONT ${PLAIN}>a</FONT></P></TEXTFORMAT>`,
  ],
])('%j reads back in full', (html, expected) => {
  expect(read(html).htmlText).toBe(expected);
});

test('condenseWhite', () => {
  expect(read('  a \n b <b> c </b> <br> d ', { condenseWhite: true }).text).toBe('a b c \rd ');
});

test('a style sheet styles tags and classes, as it is when a field is given it', () => {
  const styleSheet = new StyleSheet();
  styleSheet.parseCSS(
    'H1, .Big{font-size:20px;font-weight:bold;font-family:sans-serif,mono} p{text-align:center}',
  );
  const html = "<h1>a</h1>b<span class='big'>c</span><p>d</p>";
  const field = read(html, { styleSheet });
  expect(styleSheet.styleNames.sort()).toEqual(['.big', 'h1', 'p']);
  expect(styleSheet.transform(styleSheet.getStyle('h1')).font).toBe('_sans,_typewriter');
  expect([field.text, field.htmlText]).toEqual(['a\rbcd\r', html]);
  expect([0, 2, 3].map((i) => field.getTextFormat(i).size)).toEqual([20, 12, 20]);
  styleSheet.setStyle('.big', { fontSize: 30 });
  expect(field.getTextFormat(3).size).toBe(20);
  field.styleSheet = styleSheet;
  expect(field.getTextFormat(3).size).toBe(30);
});

describe('damaged input', () => {
  const SEED_TEXT =
    '<textformat indent="4" tabstops="10,20"><p align="justify" class="x">One &amp; <font size="+2" ' +
    "color='#ff8800' letterspacing='1'>two <b><i>three</i></b></font><br/>\t<a href=\"event:a>b\">four</a>" +
    '</p></textformat><li>五&#x1f600;</li><!-- six --><![CDATA[<7>]]>';
  const splinter = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(...'<>"\'&=/;\r', '</', '-1e999', '9e9', '<b>', '</p>'),
  );
  const mutant = fc
    .array(fc.tuple(fc.nat(SEED_TEXT.length), fc.nat(12), splinter), { maxLength: 8 })
    .map((edits) =>
      edits.reduce(
        (text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut),
        SEED_TEXT,
      ),
    );

  test('gives text whose lines cover it, and which survives being written and read again', () => {
    const property = fc.property(mutant, (html) => {
      const field = read(html, { wordWrap: true });
      const lines = Array.from({ length: field.numLines }, (_, i) => field.getLineText(i));
      expect(lines.join('')).toBe(field.text);
      expect(Number.isFinite(field.textWidth + field.textHeight)).toBe(true);
      expect(read(field.htmlText).text).toBe(field.text.replace(/([^\r])$/, '$1\r'));
    });
    fc.assert(property, { seed: 1, numRuns: process.env.SOAK ? 100_000 : 400 });
  });

  // At this size, work that grew with the square of the input would not end within the time-out.
  const count = process.env.SOAK ? 1_000_000 : 150_000;
  test.each([
    ['', '<b>', 'x', 1],
    ['', '</b>', 'x', 1],
    ['', '<', '', 0],
    ['', '<!--', '', 0],
    ['<a', ' ', '>x', 1],
    ['<a b', ' ', 'c>x', 1],
    ['<a ', 'b="" ', '>x', 1],
    ['', '&#', '', 2 * count],
    ['', '<b>x</b>y', '', 2 * count],
    ['', 'x<br>', '', 2 * count],
  ])('%j, very many %j and %j', (head, middle, tail, length) => {
    const field = read(head + middle.repeat(count) + tail);
    expect(field.length).toBe(length);
  });
});
