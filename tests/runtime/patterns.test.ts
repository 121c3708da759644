// Flash's regular expressions are PCRE's, and these are the matches that PCRE's manual gives.
import { expect, test } from 'vitest';
import { translatePattern } from '../../src/runtime/builtins/pcre.js';
import { match, regExp, replace, split } from '../../src/runtime/index.js';

const groupsOf = (pattern, text, flags = '') => regExp(pattern, flags).exec(text)?.slice() ?? null;

test.each([
  ['a(?#note)b', 'ab', ['ab']],
  ['(?i)sun', 'SUN', ['SUN']],
  ['a(?i:b[c-d])e', 'aBDe', ['aBDe']],
  ['a(?i:b)e', 'aBE', null],
  ['(?s)a.b', 'a\nb', ['a\nb']],
  ['(?m)^b$', 'a\nb\nc', ['b']],
  ['(?x) a b # the end\n c', 'abc', ['abc']],
  ['(?U)a+', 'aaa', ['a']],
  ['\\d++1', '111', null],
  ['(?>a+)(b)\\1', 'aabb', ['aabb', 'b']],
  ['(a)(b)*+(c)\\3', 'abbcc', ['abbcc', 'a', 'b', 'c']],
  ['(?P<q>["\']).*?(?P=q)', `say 'hi"' now`, [`'hi"'`, "'"]],
  ['(a)\\g{-1}1', 'aa1', ['aa1', 'a']],
  ['\\Aa\\z', 'a\n', null],
  ['\\Aa\\Z', 'a\n', ['a']],
  ['^\\d+$', '12\n', ['12']],
  ['^\\d+$', '12\n\n', null],
  ['\\Q1+1\\E=', '1+1=', ['1+1=']],
  ['[[:upper:][:digit:]]+', 'aB2c', ['B2']],
  ['[[:^alpha:]]+', 'ab1é', ['1é']],
  ['[]a]+', 'x]a', [']a']],
  ['\\x{263a}\\e\\x9', '☺\x1b\t', ['☺\x1b\t']],
  ['a{,2}', 'a{,2}', ['a{,2}']],
])('/%s/ on %j', (pattern, text, expected) => {
  expect(groupsOf(pattern, text)).toEqual(expected);
});

test('an option that is turned off stays on elsewhere', () => {
  expect(groupsOf('a(?-i:b)c', 'AbC', 'i')).toEqual(['AbC']);
  expect(groupsOf('a(?-i:b)c', 'ABC', 'i')).toBeNull();
  expect(regExp('a(?-i:b)c', 'i').ignoreCase).toBe(true);
});

test.each(['(', ')', '*', '[', '\\', '(?z)', '\\2', '[[:wide:]]'])(
  '/%s/ matches nothing',
  (bad) => {
    expect(regExp(bad).test(`${bad} z 2 w`)).toBe(false);
  },
);

test.each(['(a)?(?(1)b|c)', '\\((?R)?\\)', 'a\\Kb'])('/%s/ is refused by name', (pattern) => {
  expect(() => regExp(pattern)).toThrow(`Twips cannot match /${pattern}/`);
});

test('a pattern that both languages share is left as it is', () => {
  for (const pattern of ['^#?([\\da-f]{6})\\b', '(a|b)+?\\1(?!c)[^\\]/]', '\\u00e9\\x41\\/\\.'])
    expect(translatePattern(pattern, 'gi').source).toBe(pattern);
});

// Flash Player's results, from Ruffle's captures.
test('the methods of String keep the oddities of Flash', () => {
  expect(replace('xyz', /(y)/, '<$01>')).toBe('x<y1>z');
  expect(replace('xy', /.*/g, '-')).toBe('--');
  expect(split('xyz', /(?:)/)).toEqual(['xyz']);
  expect(split('1,2,3,4', /(,)/, 2)).toEqual(['1', ',', '2']);
  const pattern = /o/g;
  pattern.lastIndex = 2;
  expect([replace('oo', pattern, 'a'), pattern.lastIndex]).toEqual(['aa', 2]);
  expect(match('L10', /.*/g)).toEqual(['L10']);
});
