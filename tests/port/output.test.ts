import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { openProject, withDependencies } from '../../src/node/porting/project.js';
import { formatTypeScript, port } from '../../src/port/index.js';
import { cases } from './cases.js';
import { folderWith, PROGRAMS, tracesOf } from './support.js';
import { wholeApiProgram } from './whole-api.js';

const ROOT = join(import.meta.dirname, '../..');

test('a class keeps its comments, names and order, and gains only what its types call for', async () => {
  const { code } = port(`// A header.
package art {
	import flash.display.*
	import flash.events.Event

	/** Rings that turn. */
	[SWF(width=200, height="100", backgroundColor="#102030")]
	public class Rings extends Sprite {
		private static const COUNT:int = 5; // How many.
		private var radii:Vector.<Number> = new Vector.<Number>
		private var ticks:int

		public function Rings() {
			for (var i:int = 0; i < COUNT; i++) radii[i] = i * 10
			addEventListener(Event.ENTER_FRAME, turn)
		}

		private function turn(e:Event):void {
			var half:int = ++ticks / 2, last:int = radii.length - 1

			// Outermost only.
			if (last == half) graphics.drawCircle(0, /* y */ 0, radii[last])
		}
	}
}`);
  expect(await formatTypeScript(code!)).toBe(`// A header.

import { Event, Sprite } from 'twips';
import { newVector, numberAt, setNumberAt } from 'twips/runtime';

export const settings = { width: 200, height: 100, backgroundColor: 0x102030 };

/** Rings that turn. */
export default class Rings extends Sprite {
  private static readonly COUNT = 5; // How many.
  private radii: number[] = newVector(Number);
  private ticks = 0;

  constructor() {
    super();
    for (let i = 0; i < Rings.COUNT; i++) setNumberAt(this.radii, i, i * 10);
    this.addEventListener(Event.ENTER_FRAME, this.turn);
  }

  private turn = (e: Event): void => {
    const half = (++this.ticks / 2) | 0;
    const last = this.radii.length - 1;

    // Outermost only.
    if (last === half) this.graphics.drawCircle(0, /* y */ 0, numberAt(this.radii, last));
  };
}
`);
});

test('every test program and example, and each use of the API, passes the type checker', () => {
  const files = {};
  for (const folder of [PROGRAMS, join(ROOT, 'examples/gallery/programs')]) {
    for (const name of readdirSync(folder).filter((each) => each.endsWith('.as'))) {
      for (const { outputPath, code, cycle } of withDependencies(
        openProject({}, 'folder'),
        join(folder, name),
      )) {
        files[outputPath] = code;
        if (cycle) files[cycle.outputPath] = cycle.code;
      }
    }
  }
  for (const { name, text, options } of cases)
    files[`cases/${name}.ts`] = port(text, 'Main.as', options).code;
  files['whole-api.ts'] = port(wholeApiProgram()).code;
  const folder = folderWith(files);
  const paths = Object.keys(files).map((name) => join(folder, name));
  const program = ts.createProgram(paths, {
    strict: true,
    strictNullChecks: false,
    noImplicitOverride: true,
    verbatimModuleSyntax: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    paths: {
      twips: [join(ROOT, 'src/index.ts')],
      'twips/runtime': [join(ROOT, 'src/runtime/index.ts')],
    },
  });
  const errors = paths
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  const host = {
    getCanonicalFileName: String,
    getCurrentDirectory: () => folder,
    getNewLine: () => '\n',
  };
  expect(ts.formatDiagnostics(errors, host)).toBe('');
});

test('the source map leads from a member back to its place', () => {
  const { code, map } = port('var s:Sprite;\n\ntrace(1, s.graphics);');
  const lines = code!.split('\n');
  const line = lines.findIndex((each) => each.includes('.graphics'));
  const place = { line: line + 1, column: lines[line].indexOf('graphics') };
  expect(originalPositionFor(new TraceMap(map!), place)).toMatchObject({ line: 3, column: 11 });
});

test('text in strings and comments stays text', async () => {
  const folder = folderWith({
    'a b.as': '// \u2028trace("comment")\ntrace("\x011\x02\u2028${1}`".length)',
  });
  expect(await tracesOf(join(folder, 'a b.as'))).toEqual(['9']);
});

test('a private name is safe from a subclass in another file', async () => {
  const folder = folderWith({
    'Main.as':
      'package { import lib.Base; public class Main extends Base { public var n:int = 2; function Main() { trace(n, mine, this["n"]) } } }',
    'elsewhere/lib/Base.as':
      'package lib { public class Base { private var n:int = 1; public function get mine():int { return n } } }',
  });
  const options = { sourcePaths: [join(folder, 'elsewhere')] };
  expect(await tracesOf(join(folder, 'Main.as'), options)).toEqual(['2 1 2']);
});

test('a broken class fails the program even if it is named only as a type', async () => {
  const folder = folderWith({
    'main.as': 'var part:Part;',
    'Part.as': 'package { class Part { ! } }',
  });
  await expect(tracesOf(join(folder, 'main.as'))).rejects.toThrow(/Part\.as:1:25/);
});
