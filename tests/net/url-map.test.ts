import { expect, test } from 'vitest';
import { mappingAdvice, mapUrl } from '../../src/platform/net/url-map.js';

const MAP = {
  'http://old.example': 'site',
  'http://old.example/art/': '/pictures/',
  'http://old.example/get.php?id=7': 'seven.png',
  'http://proxy.example/?url=': 'proxied',
  'https://': 'mirror',
};

test.each([
  ['http://old.example/a.png', 'site/a.png'],
  ['HTTP://OLD.example:80/a b.png?v=2', 'site/a%20b.png?v=2'],
  ['http://old.example/art/deep/a.png', '/pictures/deep/a.png'],
  ['http://old.example/art//a.png', '/pictures/a.png'],
  ['http://old.example/art/../a.png', 'site/a.png'],
  ['http://old.example/art/%2e%2e/%2E%2E/a.png', 'site/a.png'],
  ['http://old.example/artist.png', 'site/artist.png'],
  ['http://old.example/get.php?id=7', 'seven.png'],
  ['http://old.example/get.php?id=71', 'site/get.php?id=71'],
  ['http://proxy.example/?url=//other.example/a.png', 'proxied/other.example/a.png'],
  ['https://any.example/a.png', 'mirror/any.example/a.png'],
  ['http://old.example.org/a.png', null],
  ['a.png', null],
])('%s goes to %s', (url, expected) => {
  expect(mapUrl(url, MAP)).toBe(expected);
});

test.each([
  'http://old.example/art/..%2fa.png',
  'http://old.example/art/x%2F%2e%2e%2F%2e.%2Fa.png',
  'http://old.example/art/..%5ca.png',
  'http://proxy.example/?url=../a.png',
  'http://proxy.example/?url=x\\..\\..\\a.png',
])('%s may not leave its folder', (url) => {
  expect(() => mapUrl(url, MAP)).toThrow('leads out of the folder');
});

test('the advice names the folder of the address, quoted for a shell where it must be', () => {
  expect(mappingAdvice('http://old.example/art/a.png?from=/x/')).toContain(
    '--map-url http://old.example/art/=DIR, or "mapUrls": { "http://old.example/art/": "DIR" }',
  );
  expect(mappingAdvice("http://old.example/$(it's)/a.png")).toContain(
    `--map-url 'http://old.example/$(it'\\''s)/=DIR'`,
  );
  expect(mappingAdvice('a.png')).toBe('');
});
