// E4X from TypeScript. What ported ActionScript makes of it is in tests/port/programs.
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { e4x, e4xList, Namespace, QName, XML, XMLDocument, XMLList } from '../../src/index.js';

afterEach(() => XML.setSettings());

const flat = (value) => value.toXMLString().replace(/\n */g, '');
const shop = () => e4x`<shop><item id="1"><name>Pen</name></item><item id="2"/></shop>`;

test('names select, assign and delete', () => {
  const xml = shop();
  expect(`${xml.item[1]['@id']} ${xml.item.child('name')} ${xml.item.length()}`).toBe('2 Pen 2');
  expect([...xml.item].map((item) => Number(item.attribute('id')))).toEqual([1, 2]);
  expect(['item' in xml, 'owner' in xml, '@id' in xml.item[0]]).toEqual([true, false, true]);
  xml.owner.address['@zip'] = 7;
  xml.item[1].name = 'Ink & nib';
  delete xml.item[0];
  expect(flat(xml)).toBe(
    '<shop><item id="2"><name>Ink &amp; nib</name></item><owner><address zip="7"/></owner></shop>',
  );
  expect(() => (shop().item.price = 1)).toThrow('#1089');
  expect(() => shop().item.name()).toThrow('#1086');
});

test('a node is one object, and survives await', async () => {
  const xml = shop();
  expect(xml.item[0].parent() === xml).toBe(true);
  expect((await Promise.resolve(xml)) === xml).toBe(true);
});

test('a literal escapes what it embeds', () => {
  const hostile = `"'/><x>&`;
  const xml = e4x`<${'a'} b=${hostile} c='${hostile}'>it's<!-- " -->${hostile}${e4xList`<d/><e/>`}</a>`;
  expect([`${xml['@b']}`, `${xml['@c']}`, `${xml.text()[1]}`]).toEqual([hostile, hostile, hostile]);
  expect(flat(xml.elements())).toBe('<d/><e/>');
});

test('namespaces qualify names, and are declared where they are written', () => {
  const xml = new XML('<a xmlns="u" xmlns:p="v"><p:b p:c="1"/><b/></a>');
  expect(xml.b.length()).toBe(0);
  expect(flat(xml.child(new QName('v', 'b')))).toBe('<p:b p:c="1" xmlns="u" xmlns:p="v"/>');
  expect(xml.child(new QName(null, 'b')).length()).toBe(2);
  xml.children()[1].setNamespace(new Namespace('w'));
  expect(flat(xml)).toContain('<aaa:b xmlns:aaa="w"/>');
  expect(() => new Namespace('p', '')).toThrow('#1098');
});

describe('parsing', () => {
  test.each([
    ['<a>x & y &unknown; &&amp;</a>', 'x & y &unknown; &&amp;'],
    ['<a>&#65;&#x1F600;&nbsp;&lt;</a>', 'A😀\u00A0<'],
    ['\uFEFF<?xml version="1.0"?>\n<名前 a = "1"b=\'2\'> x </名前 >', 'x'],
    ['<a><![CDATA[ <b>&amp;]]]></a>', ' <b>&amp;]'],
    ['<!DOCTYPE a [<!ENTITY e SYSTEM "file:secret"><!ENTITY f "&e;&e;">]><a>&f;</a>', '&f;'],
  ])('%s is taken', (text, content) => {
    expect(String(new XML(text))).toBe(content);
  });

  test.each([
    ['<p:a/>', 1083],
    ['<a><b></a>', 1085],
    ['<a/><b/>', 1088],
    ['<a b=1/>', 1090],
    ['<a>1 < 2</a>', 1090],
    ['<a', 1090],
    ['<a><![CDATA[', 1091],
    ['<?xml version', 1092],
    ['<!DOCTYPE a [<!ENTITY b "c">', 1093],
    ['<a><!-- b', 1094],
    ['<a b="c', 1095],
    ['<?a b', 1097],
    ['<a b="1" b="2"/>', 1104],
  ])('%s is error %i', (text, id) => {
    expect(() => new XML(text)).toThrow(`Error #${id}:`);
  });

  test('there are limits, and a tree within them can be copied and written', () => {
    const nested = (depth) => '<a>'.repeat(depth) + '</a>'.repeat(depth);
    expect(new XML(nested(1000)).copy().toXMLString().split('\n')).toHaveLength(1999);
    expect(() => new XML(nested(1001))).toThrow('over the limit of 1000 levels');
    expect(() => new XML(' '.repeat(50_000_001))).toThrow('over the limit of 50 million');
  });

  test('any text gives a numbered error, or a list that reads back the same', () => {
    const pieces = `< > </ /> <a <a> </a> <p:a xmlns:p="u" b="1" b= " ' & &amp; ; x <!-- --> <?p ?>
      <![CDATA[ ]]> <!DOCTYPE [ ]`.split(/\s+/);
    const markup = fc.array(fc.constantFrom(' ', ...pieces)).map((parts) => parts.join(''));
    XML.setSettings({ prettyPrinting: false, ignoreWhitespace: false, ignoreComments: false });
    const write = (text) => [...new XMLList(text)].map((each) => each.toXMLString()).join('');
    const property = fc.property(markup, (text) => {
      let written;
      try {
        written = write(text);
      } catch (error) {
        return /^Error #1\d{3}:/.test(error.message);
      }
      return write(written) === written;
    });
    fc.assert(property, { numRuns: 3000, seed: 8 });
  });
});

test('XMLDocument keeps the tree of ActionScript 2', () => {
  const document = new XMLDocument();
  document.ignoreWhite = true;
  document.parseXML('<?xml version="1.0"?> <a xmlns:p="u"> <p:b id="x"/>1 &lt; 2</a>');
  const [b, text] = document.firstChild.childNodes;
  expect([document.idMap.x === b, b.namespaceURI, text.nodeValue]).toEqual([true, 'u', '1 < 2']);
  document.firstChild.insertBefore(text, b);
  expect([text.nextSibling === b, b.nextSibling]).toEqual([true, null]);
  expect(`${document}`).toBe('<?xml version="1.0"?><a xmlns:p="u">1 &lt; 2<p:b id="x" /></a>');
});
