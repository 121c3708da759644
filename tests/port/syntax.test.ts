import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { describe, expect, test } from 'vitest';
import { decodeSource, Project } from '../../src/port/index.js';
import { parse } from '../../src/port/syntax/parser.js';

/** An expression with its structure spelt out. */
function shape(node) {
  if (node === undefined || typeof node === 'string') return node ?? '';
  const namespace = node.namespace ? `${shape(node.namespace)}::` : '';
  switch (node.kind) {
    case 'identifier':
      return namespace + node.name;
    case 'member':
      return `member(${shape(node.object)}, ${namespace}${node.name})`;
    case 'selector': {
      const name = typeof node.name === 'string' ? node.name : `[${shape(node.name)}]`;
      const prefix = (node.descendants ? '..' : '') + (node.attribute ? '@' : '');
      return `select(${shape(node.object)}, ${prefix}${namespace}${name})`;
    }
    case 'filter':
      return `filter(${shape(node.object)}, ${shape(node.test)})`;
    case 'xml':
      return node.chunks.map((chunk, i) => `«${chunk}»${shape(node.values[i])}`).join('');
    case 'binary':
      return `(${shape(node.left)} ${node.operator} ${shape(node.right)})`;
    case 'assign':
      return `(${shape(node.target)} ${node.operator}= ${shape(node.value)})`;
    default:
      return node.raw ?? node.kind;
  }
}

test.each([
  ['a.@b', 'select(a, @b)'],
  ['a..b.c', 'member(select(a, ..b), c)'],
  ['a..@class', 'select(a, ..@class)'],
  ['a.*', 'select(a, *)'],
  ['a.* * 2', '(select(a, *) * 2)'],
  ['a.*=1', '(select(a, *) = 1)'],
  ['a.@*::*', 'select(a, @*::*)'],
  ['a.*::b', 'select(a, *::b)'],
  ['a.n::b', 'member(a, n::b)'],
  ['a..n::[b].(@[c] == d)', 'filter(select(a, ..n::[b]), (select(, @[c]) == d))'],
  ['a.(b.c)::d', 'select(a, member(b, c)::d)'],
  ['n::[b]', 'select(, n::[b])'],
  ['private::b', 'private::b'],
  ['a as *', '(a as *)'],
  ['1..b', 'member(1., b)'],
  ['\\u0041b', 'Ab'],
  ['<a b="/>{c}">it\'s // {d < e}<f/></a>', '«<a b="/>{c}">it\'s // »(d < e)«<f/></a>»'],
  ['<{a} {b}={"}"}></{a}>.b', 'member(«<»a« »b«=»"}"«></»a«>», b)'],
  ['<a>{<b>{c}</b>}</a>', '«<a>»«<b>»c«</b>»«</a>»'],
  ['<><a/><b/></> + <c/>', '(«<><a/><b/></>» + «<c/>»)'],
  ['<a><![CDATA[{</a>]]><!--{<--><?p {?></a>', '«<a><![CDATA[{</a>]]><!--{<--><?p {?></a>»'],
  ['<![CDATA[a]]> < b', '(«<![CDATA[a]]>» < b)'],
])('%s is parsed', (text, expected) => {
  expect(shape(parse(`x = ${text};`).body.statements[0].expression.value)).toBe(expected);
});

test('a default namespace is no clause of a switch', () => {
  const text = 'switch (a) { case 1: default xml namespace = b; default: c }';
  const { cases } = parse(text).body.statements[0];
  const kinds = cases.map(({ body }) => body.statements.map(({ kind }) => kind));
  expect(kinds).toEqual([['defaultNamespace'], ['expression']]);
});

test('braces round the classes of a file are only a grouping', () => {
  const { statements } = parse('package {} { class A {} [Tag] class B {} }').body;
  const classes = statements.filter(({ kind }) => kind === 'class');
  expect(classes.map(({ name, metadata }) => name + metadata.length)).toEqual(['A0', 'B1']);
});

function portFiles(files, defines?) {
  const host = { exists: (path) => path in files, read: (path) => files[path] };
  const ported = new Project(host, { define: defines }).port('/p/Main.as');
  const messages = ported.diagnostics.map((d) => `${d.file}:${d.line}:${d.column} ${d.message}`);
  return { ...ported, messages };
}

test.each([
  ['x = <a><b></a>', '1:5 this XML literal never ends'],
  ['x = <a b="></a>', '1:5 this XML literal never ends'],
  ['x = </a>', '1:5 this XML tag closes no element'],
  ['x = <a>{1 2}</a>', "1:11 expected '}', but found '2'"],
  ['var a\\u0020b', '1:5 this name escapes a character that no name can hold'],
])('%s is refused', (text, message) => {
  expect(portFiles({ '/p/Main.as': text }).messages).toEqual([`/p/Main.as:${message}`]);
});

describe('include', () => {
  const files = {
    '/p/Main.as': 'package { public class Main {\ninclude "parts/a.as";\nfunction g() { f(3) } }}',
    '/p/parts/a.as': 'include "..\\\\b.as"\nfunction f(n) {\n  trace(n, shared) } // the end',
    '/p/b.as': 'var shared:int = 1',
  };

  test('maps lead into the included files, and back', () => {
    const { code, map, messages } = portFiles(files);
    expect(messages).toEqual([]);
    const lines = code.split('\n');
    const origin = (text) => {
      const line = lines.findIndex((each) => each.includes(text));
      const column = lines[line].indexOf(text);
      return originalPositionFor(new TraceMap(map), { line: line + 1, column });
    };
    expect(origin('trace(')).toMatchObject({ source: '/p/parts/a.as', line: 3 });
    expect(origin('f(3)')).toMatchObject({ source: '/p/Main.as', line: 3 });
  });

  test.each([
    ['\nvar shared = nothing', '/p/b.as:2:14 unknown name nothing'],
    ['var shared =', '/p/b.as:1:13 expected an expression, but the file ends'],
    ['include "parts/a.as"', "/p/b.as:1:9 'parts/a.as' includes itself"],
    ['include "c.as"', "/p/b.as:1:9 cannot find the included file 'c.as'"],
  ])('an error is placed in its own file: %s', (text, message) => {
    const { messages } = portFiles({ ...files, '/p/b.as': text });
    expect(messages).toEqual([expect.stringContaining(message)]);
  });

  test('files that double each other are refused', () => {
    const twice = (n) => `include "${n}.as"\n`.repeat(2) + ' '.repeat(1000);
    const chain = Array.from({ length: 60 }, (_, n) => [`/p/${n}.as`, twice(n + 1)]);
    const all = { '/p/Main.as': twice(0), ...Object.fromEntries(chain), '/p/60.as': '' };
    expect(portFiles(all).messages).toEqual([expect.stringContaining('over the limit of 4 MB')]);
  });
});

test('a file past the limit is refused unread', () => {
  expect(() => decodeSource(new Uint8Array(4_000_001).fill(59))).toThrow('over the limit of 4 MB');
  expect(portFiles({ '/p/Main.as': ';'.repeat(4_000_001) }).messages).toEqual([
    '/p/Main.as:1:1 this file is over the limit of 4 MB',
  ]);
});

describe('conditional compilation', () => {
  const defines = {
    'CONFIG::debug': 'false',
    'CONFIG::release': '!CONFIG::debug',
    'BUILD::level': -2,
    'BUILD::name': '"a" + 1',
    'BUILD::loop': 'BUILD::loop',
    'BUILD::word': 'hello',
  };
  const ported = (text) => portFiles({ '/p/Main.as': text }, defines);

  test('keeps and drops blocks and definitions, and fills in constants', () => {
    const { code, messages } = ported(`package {
      config namespace OWN;
      OWN const on = BUILD::level < 0;
      CONFIG::debug { import gone.Thing; include "gone.as" }
      public class Main {
        CONFIG::debug
        public function f() { trace("dropped", Thing, CONFIG::unset) }
        CONFIG::release
        [Tag] public function f() { OWN::on { trace("kept", 1 - BUILD::level, BUILD::name) } }
        CONFIG::release { public var more:int }
        function g() { return more }
      }}`);
    expect(messages).toEqual([]);
    expect(code).toMatch(/trace\("kept", 1 - -2, "a1"\)/);
    expect(code).not.toContain('dropped');
  });

  test.each([
    ['trace(CONFIG::air)', '1:7 CONFIG::air is not defined; give it as --define CONFIG::air=VALUE'],
    ['ENV::air {}', '1:1 ENV::air is not defined'],
    ['BUILD::name {}', '1:1 BUILD::name is text, but a condition must be true or false'],
    ['x = BUILD::loop', '1:5 in the value of BUILD::loop, BUILD::loop depends on itself'],
    ['x = BUILD::word', '1:5 in the value of BUILD::word, expected a constant'],
  ])('%s is refused', (text, message) => {
    expect(ported(text).messages).toEqual([expect.stringContaining(message)]);
  });
});
