import { build } from 'esbuild';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { transform } from 'sucrase';
import { onTestFinished } from 'vitest';
import * as twips from '../../src/index.js';
import { actionScriptPlugin } from '../../src/node/porting/esbuild-plugin.js';
import { formatDiagnostic, port } from '../../src/port/index.js';
import * as runtime from '../../src/runtime/index.js';

export const PROGRAMS = join(import.meta.dirname, 'programs');

/** A folder with these files in it, which lasts until the test ends. */
export function folderWith(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(join(tmpdir(), 'twips-port-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  return folder;
}

/** Bundles a program, makes an instance of its class with no stage, and returns its traces. */
export async function tracesOf(file: string, options = {}) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    format: 'cjs',
    target: 'es2022',
    keepNames: true,
    external: ['twips', 'twips/runtime'],
    tsconfigRaw: {},
    write: false,
    logLevel: 'silent',
    plugins: [actionScriptPlugin(options)],
  });
  return run(outputFiles[0].text);
}

/** The same for a program that is one text. It needs no bundler, and so is many times quicker. */
export function tracesOfText(text: string, options = {}) {
  const { code, diagnostics } = port(text, 'Main.as', options);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(formatDiagnostic).join('\n'));
  const transforms = ['typescript', 'imports'] as const;
  return run(transform(code!, { transforms: [...transforms], disableESTransforms: true }).code);
}

function run(code: string) {
  const lines: string[] = [];
  const trace = (...values) => lines.push(values.map(runtime.stringOf).join(' '));
  const require = (name) => (name === 'twips' ? { ...twips, trace } : runtime);
  const module = { exports: {} };
  new Function('require', 'module', 'exports', `'use strict';${code}`)(
    require,
    module,
    module.exports,
  );
  new module.exports.default();
  return lines;
}
