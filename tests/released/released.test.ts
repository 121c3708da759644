// Each folder here holds what a release's users have: TypeScript that it ported, and files that it
// stored or recorded. They are never edited, formatted or recorded again.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { Autosave } from '../../examples/editor/model/autosave.js';
import { check } from '../../src/node/compare/check.js';
import { createRenderer } from '../../src/node/testing.js';
import { openScene, saveScene } from '../../src/scene/index.js';

const ROOT = join(import.meta.dirname, '../..');
/** With how many programs each has, so that none can go missing unnoticed. */
const RELEASES = { b8e2a33: 14 };

const renderer = createRenderer();
afterAll(renderer.close);

describe.each(Object.entries(RELEASES))('release %s', (release, programCount) => {
  const folder = join(import.meta.dirname, release);
  const read = (name) => readFileSync(join(folder, name), 'utf8');
  const files = readdirSync(folder, { recursive: true });
  const programs = files.flatMap((name) => /^(.*)\.expected(-0)?\.png$/.exec(name)?.[1] ?? []);

  test('has all its programs', () => expect(programs).toHaveLength(programCount));

  test.each(programs)('%s matches its references', async (name) => {
    const { problems } = check(await renderer.render(join(folder, name)));
    expect(problems.map(({ reason }) => reason)).toEqual([]);
  });

  test('its TypeScript still passes tsc', () => {
    const paths = files.filter((name) => name.endsWith('.ts')).map((name) => join(folder, name));
    const program = ts.createProgram(paths, {
      strict: true,
      strictNullChecks: false,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      types: [],
      paths: {
        twips: [join(ROOT, 'src/index.ts')],
        'twips/runtime': [join(ROOT, 'src/runtime/index.ts')],
      },
    });
    const errors = paths.flatMap((path) =>
      program
        .getSemanticDiagnostics(program.getSourceFile(path))
        .map(({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`),
    );
    expect(errors).toEqual([]);
  });

  /** A scene's content as a file would give it, whatever the version of the format. */
  const contentOf = (text) => ({ ...JSON.parse(text), version: undefined });

  test('its scene file opens whole', () => {
    const stored = read('pictures/drawing.scene.json');
    expect(contentOf(saveScene(openScene(stored)))).toMatchObject(contentOf(stored));
  });

  test("its editor's autosave opens whole", () => {
    const storage = JSON.parse(read('local-storage.json'));
    vi.stubGlobal('localStorage', { getItem: (key) => storage[key] ?? null });
    onTestFinished(() => void vi.unstubAllGlobals());
    const scene = new Autosave(expect.unreachable).load();
    expect(contentOf(saveScene(scene))).toMatchObject(
      contentOf(read('pictures/drawing.scene.json')),
    );
  });
});
