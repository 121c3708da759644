import { build } from 'esbuild';
import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  openScene,
  openSvg,
  saveScene,
  saveSvg,
  SceneFileError,
  SceneGraph,
  StrokeLayer,
} from '../../src/scene/index.js';
import { HOSTILE_NAMES } from './random-scenes.js';
import { CASES, NAMESPACES, svg } from './svg-cases.js';

const BOX = '<rect width="10" height="10"/>';
const layersOf = (source) =>
  openSvg(source)
    .scene.map((layer) => layer)
    .slice(1);
const notesOf = (source) => openSvg(source).notes.map(({ kind, message }) => `${kind}: ${message}`);

function faultOf(source) {
  try {
    openSvg(source);
  } catch (error) {
    expect(error).toBeInstanceOf(SceneFileError);
    return error.message;
  }
  return null;
}

test.each([
  ['width="210mm" height="297mm" viewBox="0 0 210 297"', 794, 1123],
  ['width="72pt" height="2in"', 96, 192],
  ['viewBox="5 5 24 12"', 24, 12],
  ['width="100%" height="100%" viewBox="0 0 30 20"', 30, 20],
  ['height="100" viewBox="0 0 30 20"', 150, 100],
  ['style="width:60px" viewBox="0 0 30 20"', 60, 40],
  ['', 10, 10],
  ['width="16382" height="4000"', 8191, 2000],
])('a page of %s is %d × %d', (attributes, width, height) => {
  expect(openSvg(svg(BOX, attributes)).scene).toMatchObject({ width, height });
});

describe('as drawing programs save it', () => {
  test("Inkscape's layers keep their names, locks and visibility", () => {
    const layers = layersOf(`<?xml version="1.0" encoding="UTF-8" standalone="no"?>
      <!-- A comment with <svg> in it -->
      <svg:svg xmlns:svg="http://www.w3.org/2000/svg" xmlns:ink="urn:other" width="300" height="300"
          xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" xmlns:sodipodi="urn:sodipodi">
        <sodipodi:namedview><ink:rect width="9" height="9"/></sodipodi:namedview>
        <svg:g inkscape:groupmode="layer" inkscape:label="Sky &amp; sea" id="layer1" sodipodi:insensitive="true">
          <svg:rect id="rect7" width="10" height="10" style="fill:#ff0000 icc-color(print, 0, 1, 1, 0);-inkscape-stroke:none"/>
        </svg:g>
        <svg:g inkscape:groupmode="layer" inkscape:label="Notes" style="display:none"/>
      </svg:svg>`);
    expect(layers).toMatchObject([
      { name: 'Sky & sea', locked: true },
      { name: 'rect7', fill: { color: 0xff0000 } },
      { name: 'Notes', visible: false },
    ]);
  });

  test("Illustrator's entities, private data and spelled names", () => {
    const { scene, notes } = openSvg(`<?xml version="1.0"?>
      <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
        <!ENTITY ns_svg "http://www.w3.org/2000/svg"> <!ENTITY ns_ai 'urn:illustrator'>
        <!ENTITY red "#F00"> <!ENTITY st0 "fill:&red;;"> <!ENTITY dot "<circle r='2'/>">
      ]>
      <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" viewBox="0 0 300 300" xml:space="preserve"><switch>
        <foreignObject requiredExtensions="&ns_ai;"><i:aipgfRef/></foreignObject>
        <g i:extraneous="self" id="_x31_st_x2F_2nd_1_"><rect style="&st0;" width="9" height="9" data-name="Left eye"/>&dot;</g>
      </switch><i:aipgf><![CDATA[ eJzsvQ== ]]></i:aipgf></svg>`);
    expect(scene.map(({ name, fill }) => [name, fill?.color]).slice(-3)).toEqual([
      ['1st/2nd', undefined],
      ['Left eye', 0xff0000],
      ['Circle', 0],
    ]);
    expect(notes).toEqual([]);
  });

  test("Figma's frame clips nothing, and so leaves no mask", () => {
    const framed = (width) =>
      svg(
        `<g clip-path="url(#clip0_1_2)"><circle cx="290" cy="50" r="40" fill="#D9D9D9"/></g>
        <defs><clipPath id="clip0_1_2"><rect width="${width}" height="200" fill="white"/></clipPath></defs>`,
        'width="300" height="200" viewBox="0 0 300 200" fill="none"',
      );
    expect(layersOf(framed(300)).map(({ mask }) => mask)).toEqual([null, null]);
    expect(layersOf(framed(280)).map(({ mask }) => mask)).toEqual([null, null, 'outline']);
  });

  test('a plain shape stays one that can be edited, with its origin at its centre', () => {
    const [layer] = layersOf(
      svg('<rect x="10" y="20" width="30" height="20" rx="4" transform="scale(2)" stroke="red"/>'),
    );
    expect(layer).toMatchObject({
      transform: { x: 50, y: 60, scaleX: 1 },
      figures: [
        {
          type: 'rectangle',
          radius: 8,
          points: [
            { x: -30, y: -20 },
            { x: 30, y: 20 },
          ],
        },
      ],
      line: { thickness: 2, color: 0xff0000, joints: 'miter', miterLimit: 4 },
    });
  });

  test("an icon's points are kept finer than a twip", () => {
    const [layer] = layersOf(svg('<path d="M0 0H2.01V2Z"/>', 'viewBox="0 0 16 16"'));
    expect(layer.bounds.width * layer.transform.scaleX).toBeCloseTo(2.01, 3);
  });
});

describe('encodings', () => {
  const text = svg(`<title>Café</title>\n${BOX}`);
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?>${text}`;
  test.each([
    ['a byte-order mark', Buffer.from(`\ufeff${text}`)],
    ['a byte-order mark, as text', `\ufeff${text}`],
    ['UTF-16', Buffer.from(`\ufeff${declared('UTF-16')}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['UTF-8 that says it is UTF-16', Buffer.from(declared('utf-16'))],
    ['Latin-1', Buffer.from(declared('iso-8859-1'), 'latin1')],
    ['gzip', gzipSync(text)],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['no namespace', text.replace(NAMESPACES, '')],
  ])('a file with %s opens alike', (_, source) => {
    expect(saveScene(openSvg(source).scene)).toBe(saveScene(openSvg(text).scene));
    expect(openSvg(source).scene.name).toBe('Café');
  });
});

describe('whatever is not kept as it was is noted', () => {
  const box = (attributes) => `<rect width="50" height="50" ${attributes}/>`;
  const stops = Array.from(
    { length: 20 },
    (_, i) => `<stop offset="${i / 19}" stop-color="${i % 2 ? 'red' : 'blue'}"/>`,
  );
  test.each([
    ['<text>Hello</text>', /^omitted: Text/],
    ['<image href="photo.png" width="9" height="9"/>', /^omitted: Images/],
    ['<foreignObject><p>Hi</p></foreignObject>', /^omitted: Embedded HTML/],
    ['<script>throw 1</script>', /^omitted: Scripts/],
    [box('onload="throw 1"'), /^omitted: Scripts/],
    ['<animate attributeName="x"/>', /^omitted: Animation/],
    ['<style>@import "other.css";</style>', /^omitted: Linked style/],
    ['<style>@media (min-width: 9px) { rect { fill: red } }</style>', /^omitted: Conditional/],
    ['<style>rect:nonsense { fill: red }</style>', /^omitted: A style rule/],
    ['<use href="other.svg#a"/>', /^omitted: A reference/],
    [box('fill="url(other.svg#a)"'), /^omitted: A reference/],
    [box('fill="reddish"'), /^omitted: A value of "fill"/],
    [box('x="3 furlongs"'), /^omitted: A value of "x"/],
    [box('transform="spin(3)"'), /^omitted: A value of "transform"/],
    [box('style="mix-blend-mode:hue"'), /^omitted: A blend mode/],
    [box('style="backdrop-filter:blur(2px)"'), /^omitted: The property "backdrop-filter"/],
    [box('style="clip-path:circle(40%)"'), /^omitted: A clip path/],
    ['<path d="M0 0H9V9 L 3"/>', /^omitted: A path has a fault/],
    [`<meshgradient id="a"/>${box('fill="url(#a)"')}`, /^omitted: A mesh gradient/],
    [`<filter id="a"><feTurbulence/></filter>${box('filter="url(#a)"')}`, /^omitted: A filter/],
    [
      `<pattern id="a" width=".001" height=".001">${BOX}</pattern>${box('fill="url(#a)"')}`,
      /^omitted: A pattern/,
    ],
    [
      `<filter id="a"><feGaussianBlur stdDeviation="2"/></filter>${box('filter="url(#a)"')}`,
      /^approximated: Blurs/,
    ],
    [
      `<linearGradient id="a">${stops.join('')}</linearGradient>${box('fill="url(#a)"')}`,
      /^approximated: .*15 stops/,
    ],
    [
      `<radialGradient id="a" fx="2">${stops[0]}${stops[1]}</radialGradient>${box('fill="url(#a)"')}`,
      /^approximated: .*focal point/,
    ],
    [box('stroke="red" stroke-dasharray="1e-9"'), /^approximated: .*unbroken/],
    [box('stroke="red" stroke-dasharray="4"'), /^converted: Dashed/],
    [box('stroke="red" transform="scale(3 1)"'), /^converted: .*unevenly/],
    [box('stroke="red" stroke-width=".5"'), /^converted: .*under a pixel/],
  ])('%s', (body, note) => expect(notesOf(svg(body))).toEqual([expect.stringMatching(note)]));

  test('a line too thin to be sampled keeps its weight', () => {
    const { scene, notes } = openSvg(svg('<path d="M0 9H50" stroke="red" stroke-width=".05"/>'));
    const { bounds, transform, fill } = scene.getStrokeAt(1);
    expect([bounds.height * transform.scaleY, fill.alpha]).toEqual([expect.closeTo(0.25), 0.2]);
    expect(notes[0].message).toMatch(/wider and fainter/);
  });

  test('once for each kind, with a count and the first line', () => {
    expect(openSvg(svg(`\n<!-- <text> -->\n${BOX}\n<text/>\n<text/>`)).notes).toMatchObject([
      { line: 4, count: 2 },
    ]);
  });
});

describe('a bad file is refused, with the place and the reason', () => {
  const doubling = Array.from(
    { length: 30 },
    (_, i) => `<g id="g${i + 1}"><use href="#g${i}"/><use href="#g${i}"/></g>`,
  );
  const laughs = Array.from(
    { length: 7 },
    (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(30)}">`,
  );
  test.each([
    ['nothing', ' ', /is empty/],
    ['another kind of file', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0xff]), /not an SVG/],
    ['a web page', `<html>${svg(BOX)}</html>`, /not an SVG/],
    ['a cut file', svg(BOX).slice(0, -12), /ends too soon/],
    ['an open tag', svg('\n<g>\n'), /^line 3, column 1: .*<\/g> should come here/],
    ['a value without quotes', svg('\n\n  <rect x=1 />'), /^line 3, column 3: .*not well-formed/],
    [
      'a code page that it does not declare',
      Buffer.from(svg('<title>é</title>'), 'latin1'),
      /as UTF-8/,
    ],
    ['damaged gzip', gzipSync(svg(BOX)).subarray(0, 40), /damaged/],
    ['a huge page', svg(BOX, 'width="1e12" height="5"'), /at most 1,000,000/],
    ['an empty page', svg(BOX, 'width="0" height="5"'), /above 0/],
    ['a huge shape', svg('\n<circle r="1e300"/>'), /^line 2, .*50 million pixels/],
    [
      'a huge line',
      svg('<circle r="1" stroke="red" stroke-width="1e30"/>'),
      /50 million pixels wide/,
    ],
    ['a use of itself', svg('<use id="a" href="#a"/>'), /use "a" is drawn within itself/],
    [
      'a cycle of uses',
      svg('<g id="a"><use href="#b"/></g><g id="b">\n<use href="#a"/></g>'),
      /^line 2, .*"a" is drawn within itself/,
    ],
    [
      'a cycle of clips',
      svg(
        '<clipPath id="a" clip-path="url(#a)"><circle r="5"/></clipPath><circle r="9" clip-path="url(#a)"/>',
      ),
      /within itself/,
    ],
    [
      'a billion copies',
      svg(`<defs><g id="g0"/>${doubling.join('')}</defs><use href="#g30"/>`),
      /more than 100,000 elements/,
    ],
    [
      'a path of a million points',
      svg(`<path d="M0 0${'h1'.repeat(1_000_000)}"/>`),
      /more than 1,000,000 points/,
    ],
    ['deep nesting', svg(`${'<g>'.repeat(500)}${BOX}${'</g>'.repeat(500)}`), /more than 90 deep/],
    ['deeper nesting', svg('<g>'.repeat(50_000)), /1000 levels/],
    [
      'entities that multiply',
      `<!DOCTYPE svg [<!ENTITY e0 "ha">${laughs.join('')}]>${svg('<title>&e7;</title>')}`,
      /expand too far/,
    ],
    [
      'an entity from another file',
      `<!DOCTYPE svg [<!ENTITY e SYSTEM "notes.txt">]>${svg('<title>&e;</title>')}`,
      /&e; has no value/,
    ],
  ])('%s', (_, source, message) => expect(faultOf(source)).toMatch(message));

  test('a mutated file gives a scene that saves, or a located error', () => {
    const strays = [
      '',
      '0',
      '-1',
      '1e308',
      '1e-320',
      '"',
      '<',
      '#',
      'none',
      'inherit',
      'constructor',
      '%',
      '(',
    ];
    const files = Object.values(CASES).map((text) => text.match(/[\d.]+|[a-z-]+|[^]/gi));
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...strays)), {
      minLength: 1,
      maxLength: 3,
    });
    let opened = 0;
    const isHandled = (tokens, changes) => {
      // Words and numbers are replaced, since most changes to the rest only break the XML.
      const places = [...tokens.keys()].filter((i) => /^[\d.]|\w\w/.test(tokens[i]));
      const text = changes
        .reduce((all, [at, token]) => all.with(places[at % places.length], token), tokens)
        .join('');
      const fault = faultOf(text);
      if (fault) return void expect(fault).not.toMatch(/undefined|NaN/);
      opened++;
      expect(saveSvg(openSvg(text).scene)).not.toMatch(/NaN|undefined|Infinity/);
    };
    const numRuns = process.env.SOAK ? 5000 : 100;
    fc.assert(fc.property(fc.constantFrom(...files), edits, isHandled), {
      seed: 4,
      numRuns,
      unbiased: true,
      endOnFailure: true,
    });
    expect(opened).toBeGreaterThan(numRuns / 5);
  });
});

test('names stay text, out and back in', () => {
  const names = [...HOSTILE_NAMES, '"><script>alert(1)</script>', ']]>&amp;\t'];
  const scene = Object.assign(new SceneGraph(), { name: '</title><script>&' });
  const figures = [
    {
      type: 'line',
      points: [
        { x: 0, y: 0 },
        { x: 9, y: 9 },
      ],
    },
  ];
  for (const name of names) scene.addStroke(new StrokeLayer({ name, figures }));
  const again = openSvg(saveSvg(scene));
  expect(again.notes).toEqual([]);
  expect(again.scene.name).toBe(scene.name);
  // XML has no way to hold a lone surrogate or a null.
  const holdable = names.map((name) => (name === '\ud800' || name === '\0' ? '\ufffd' : name));
  expect(again.scene.map(({ name }) => name).slice(1)).toEqual(holdable);
});

test('a scene is version 2 only if it needs to be', () => {
  const versionOf = (body) => JSON.parse(saveScene(openSvg(svg(body)).scene)).version;
  expect([versionOf(BOX), versionOf('<path d="M0 0h9v9z"/>')]).toEqual([1, 2]);
  const { scene } = openSvg(CASES['clip paths and masks']);
  expect(saveScene(openScene(saveScene(scene)))).toBe(saveScene(scene));
});

test('a page bundles only the half of SVG that it uses', async () => {
  const bundled = async (names) => {
    const { metafile } = await build({
      stdin: {
        contents: `export { ${names} } from '../../src/scene/index.js';`,
        resolveDir: import.meta.dirname,
      },
      bundle: true,
      format: 'esm',
      external: ['*?raw'],
      write: false,
      metafile: true,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    return Object.keys(inputs)
      .filter((path) => inputs[path].bytesInOutput > 0)
      .join('\n');
  };
  const reader = /svg\/read|svgpath|culori|css-(tree|select|what)|domhandler|htmlparser2/;
  const [plain, writing, reading] = await Promise.all(
    ['openScene, saveScene, generateTypeScript', 'saveSvg', 'openSvg'].map(bundled),
  );
  expect(plain).not.toMatch(/svg\//);
  expect(plain + writing).not.toMatch(reader);
  expect(reading).toMatch(reader);
});
