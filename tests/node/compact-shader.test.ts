import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compactShader } from '../../scripts/compact-shader.js';

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|\w+|<<=?|>>=?|[-+*/&|<>=!^%]=|&&|\|\||\+\+|--|->|\S/g;
const tokensOf = (code) => code.match(TOKEN).filter((token) => !/^\/[/*]/.test(token));

test('signs that would read as one stay apart', () => {
  expect(compactShader('let a = b - -c / *p; // d\n')).toBe('let a=b- -c/ *p;\n');
});

test('the built package has every shader token for token', () => {
  const names = readdirSync('wgsl', { recursive: true }).filter((name) => name.endsWith('.wgsl'));
  expect(names).not.toHaveLength(0);
  for (const name of names) {
    const source = readFileSync(`wgsl/${name}`, 'utf8');
    expect(tokensOf(compactShader(source)), name).toEqual(tokensOf(source));
  }
});
