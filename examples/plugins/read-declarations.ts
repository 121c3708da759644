/** Prints `Declarations` as JSON. It takes seconds, and so runs in a process of its own. */
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import type { Definition } from '../playground/language/outline.js';
import { describeForActionScript } from './actionscript-api.js';
import { type ApiItem, readApi } from './api-model.js';

export interface Declarations {
  api: ApiItem[];
  /** All that ActionScript can name without defining it. */
  actionScript: Definition[];
  /** The `.d.ts` files that a program is checked against: ours in `/twips/`, and TypeScript's. */
  files: Record<string, string>;
}

const root = join(import.meta.dirname, '../..');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.fromEntries(
  Object.entries<{ default?: string }>(manifest.exports).flatMap(([subpath, target]) => {
    const source = target.default?.replace(/dist(.*)js$/, 'src$1ts');
    return source ? [[manifest.name + subpath.slice(1), join(root, source)]] : [];
  }),
);

const { config } = ts.readConfigFile(join(root, 'tsconfig.build.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
const program = ts.createProgram(Object.values(entries), { ...options, outDir: '/twips' });

const files: Record<string, string> = {};
for (const file of program.getSourceFiles()) {
  const { fileName, text } = file;
  if (program.isSourceFileDefaultLibrary(file)) files[`/${basename(fileName)}`] = text;
  else if (!file.isDeclarationFile && !/\/src\/(node|port|embed)\//.test(fileName))
    program.emit(file, (path, declared) => (files[path] = declared));
}

const api = readApi(program, entries);
const declarations: Declarations = { api, actionScript: describeForActionScript(api), files };
process.stdout.write(JSON.stringify(declarations));
