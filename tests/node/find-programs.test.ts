import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { outputNames } from '../../src/node/discovery/output-names.js';
import { findPrograms, discover } from '../../src/node/discovery/find-programs.js';
import { folderWith } from './support.js';

function programsAmong(files, ...named) {
  const folder = folderWith(files);
  const found = findPrograms(folder, ...named.map((name) => join(folder, name)));
  return found.map((file) => relative(folder, file));
}

describe('finding programs', () => {
  test('takes the four kinds, in one order, and nothing else', () => {
    const programs = ['B.as', 'a.ts', 'c.scene.json', 'deep/d.js'];
    const others = [
      'a.d.ts',
      'a.test.ts',
      'vite.config.js',
      'x.json',
      '.git/e.js',
      'node_modules/f.js',
    ];
    const files = Object.fromEntries([...others, ...programs].reverse().map((name) => [name, '']));
    expect(programsAmong(files)).toEqual(programs);
  });

  test('leaves out what is imported, in any way, unless it is named', () => {
    const files = {
      'main.ts': `import { a } from './a.js'; import type { B } from "./lib/b";
        export * from './c'; import './d.js'; import('./e.ts'); import data from './f.scene.json?raw';`,
      ...{
        'a.ts': '',
        'lib/b.ts': '',
        'c/index.ts': '',
        'd.js': '',
        'e.ts': '',
        'f.scene.json': '',
      },
    };
    expect(programsAmong(files)).toEqual(['main.ts']);
    expect(programsAmong(files, 'a.ts')).toEqual(['a.ts', 'main.ts']);
  });

  test('a comment, a string or a namesake does not hide a program', () => {
    const files = {
      'a.ts': `// import './b.js'\ntrace('./b.js'); import 'b';`,
      'b.ts': '',
      'One.as': 'package { /* like Two */ class One { var s = "Two"; function f() { s.Two(); } } }',
      'Three.as': 'package { class Three { var t = new Two(); } } class Two {}',
      'Two.as': 'package { class Two {} }',
      'other/Four.as': 'package { class Four extends One {} }',
      'other/One.as': 'package { class One {} }',
    };
    const programs = ['One.as', 'Three.as', 'Two.as', 'a.ts', 'b.ts', 'other/Four.as'];
    expect(programsAmong(files)).toEqual(programs);
  });

  test('follows ActionScript names by package', () => {
    const files = {
      'Art.as': `package { import fx.*; import geo.Star; class Art implements IArt {
        var a = Glow.make(), b:Star; include "parts.as"; } }`,
      'IArt.as': 'package { interface IArt {} }',
      'parts.as': 'var part;',
      'fx/Glow.as': 'package fx { class Glow extends Base {} }',
      'fx/Base.as': 'package fx { class Base {} }',
      'geo/Star.as': 'package geo { class Star {} }',
      'geo/Glow.as': 'package geo { class Glow {} }',
    };
    expect(programsAmong(files)).toEqual(['Art.as', 'geo/Glow.as']);
  });

  test('files that use each other are not all taken for helpers', () => {
    const files = {
      'Game.as': 'package { class Game { var ship:Ship; } }',
      'Ship.as': 'package { class Ship { var game:Game; var gun:Gun; } }',
      'Gun.as': 'package { class Gun {} }',
    };
    expect(programsAmong(files)).toEqual(['Game.as', 'Ship.as']);
    const marked = 'package { [SWF(width=9)] class Game { var ship:Ship; } }';
    expect(programsAmong({ ...files, 'Game.as': marked })).toEqual(['Game.as']);
    expect(programsAmong({ ...files, 'Game.as.expected.png': '' })).toEqual(['Game.as']);
  });

  test('a file that does not parse, or an unused import, makes no program of a helper', () => {
    const files = {
      'A.as': 'package { class A { var b:B = ; } }',
      'B.as': 'package { import lib.C; class B {} }',
      'lib/C.as': 'package lib { class C {} }',
    };
    expect(programsAmong(files)).toEqual(['A.as']);
  });

  test('reads UTF-16 and old code pages', () => {
    const files = {
      'A.as': Buffer.from('\ufeffpackage { class A extends B {} }', 'utf16le'),
      'B.as': Buffer.from('// café\rpackage { class B extends C {} }', 'latin1'),
      'C.as': 'package { class C {} }',
    };
    expect(programsAmong(files)).toEqual(['A.as']);
  });

  test('notices references and settings that nothing reads', () => {
    const folder = folderWith({
      ...{ 'a.ts': '', 'a.ts.expected.png': '', 'a.ts.test.json': '' },
      ...{ 'a.test.json': '', 'gone.ts.expected-3.png': '' },
    });
    const strays = discover([folder]).strays.map((file) => relative(folder, file));
    expect(strays).toEqual(['a.test.json', 'gone.ts.expected-3.png']);
  });

  test('a path with no programs is an error', () => {
    const folder = folderWith({ 'full/a.ts': '', 'empty/notes.txt': '' });
    expect(() => findPrograms(join(folder, 'full'), join(folder, 'empty'))).toThrow(
      /empty: There are no .* programs/,
    );
    expect(() => findPrograms(join(folder, 'nowhere'))).toThrow(/nowhere: There is no such/);
  });
});

test.each([
  ['/a/star.ts /a/moon.scene.json', 'star moon'],
  ['/a/star.ts /b/Star.as', 'a-star b-Star'],
  ['/a/star.ts /a/star.as', 'star.ts star.as'],
  ['/x/a/star.ts /y/a/star.ts', 'star star-2'],
  ['/a/star.ts /b/star.ts /c/a-star.ts', 'a-star-2 b-star a-star'],
])('the outputs of %s are named %s', (files, names) => {
  expect(outputNames(files.split(' '))).toEqual(names.split(' '));
});
