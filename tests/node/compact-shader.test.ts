import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compactShader, renamed, shortNames } from '../../scripts/compact-shader.js';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|\w+|<<=?|>>=?|[-+*/&|<>=!^%]=|&&|\|\||\+\+|--|->|\S/g;
const tokensOf = (code) => code.match(TOKEN).filter((token) => !/^\/[/*]/.test(token));

test('signs that would read as one stay apart', () => {
  expect(compactShader('let a = b - -c / *p; // d\n')).toBe('let a=b- -c/ *p;\n');
});

test("names are shortened, but for those that are WGSL's or that the CPU uses", () => {
  const source = `override WIDE: bool; struct Span { length: f32, depth: f32, xy: vec2f }
    @compute @workgroup_size(1) fn paint() { let span = Span(); let depth = length(span.xy) + span.depth; }`;
  expect(renamed(compactShader(source), shortNames([source]))).toBe(
    'override WIDE:bool;struct C{length:f32,B:f32,xy:vec2f}' +
      '@compute@workgroup_size(1)fn paint(){let A=C();let B=length(A.xy)+A.B;}\n',
  );
});

test('compacting keeps every shader token for token', () => {
  const names = readdirSync('wgsl', { recursive: true }).filter((name) => name.endsWith('.wgsl'));
  expect(names).not.toHaveLength(0);
  for (const name of names) {
    const source = readFileSync(`wgsl/${name}`, 'utf8');
    expect(tokensOf(compactShader(source)), name).toEqual(tokensOf(source));
  }
});
