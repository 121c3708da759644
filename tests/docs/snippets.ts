// Finds the code blocks of the manual, and makes each TypeScript one a module that stands alone.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Marked } from 'marked';
import ts from 'typescript';
import * as fit from '../../src/fit/index.js';
import * as twips from '../../src/index.js';
import * as scene from '../../src/scene/index.js';

export const ROOT = join(import.meta.dirname, '../..');
export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** What a snippet may use without making it. */
export const GIVEN = `import { createStage, Shape } from 'twips';
export const canvas = document.body.appendChild(document.createElement('canvas'));
export const stage = await createStage({ canvas, width: 200, height: 200 });
export const shape = stage.addChild(new Shape());
export const { graphics } = shape;`;

export const snippets = PAGES.flatMap((page) => {
  const [marked, blocks] = [new Marked(), []];
  marked.walkTokens(marked.lexer(readFileSync(join(ROOT, page), 'utf8')), (token) => {
    if (token.type === 'code') blocks.push(token);
  });
  return blocks.map(({ lang, text }, index) => ({
    page,
    name: `${page}, block ${index + 1}`,
    stem: `${basename(page, '.md').replace(/\W/g, '')}${index + 1}`,
    language: { as3: 'actionscript', '': 'text' }[lang] ?? lang,
    code: text,
  }));
});

/** The names that a module uses, and those that it declares or imports at its top level. */
function namesIn(code) {
  const file = ts.createSourceFile('snippet.ts', code, ts.ScriptTarget.Latest, true);
  const [used, declared] = [new Set(), new Set()];
  const visit = (node, isTop) => {
    const { parent } = node;
    if (ts.isIdentifier(node)) {
      if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
      else if (
        isTop &&
        !/^(Property|Method|Parameter|[GS]etAccessor)/.test(ts.SyntaxKind[parent.kind])
      )
        declared.add(node.text);
    }
    const opensScope =
      ts.isBlock(node) || ts.isIterationStatement(node, false) || ts.isArrowFunction(node);
    node.forEachChild((child) => visit(child, isTop && !opensScope));
  };
  visit(file, true);
  return { free: [...used].filter((name) => !declared.has(name)), declared: [...declared] };
}

/**
 * A fragment takes the names that it lacks from earlier fragments of its page, from `GIVEN`, or
 * from Twips. A snippet that has a default export, or that makes its own stage, gets no such help.
 */
export function asModules(blocks) {
  const provided = new Map();
  return blocks.map((snippet, index) => {
    if (snippet.page !== blocks[index - 1]?.page) {
      provided.clear();
      const modules = { 'twips/fit': fit, 'twips/scene': scene, twips };
      for (const [from, module] of Object.entries(modules))
        for (const name of Object.keys(module)) provided.set(name, from);
      for (const name of ['canvas', 'stage', 'shape', 'graphics']) provided.set(name, './given.js');
    }
    const { code, stem } = snippet;
    const path = /^\/\/ ([\w./-]+\.ts)$/m.exec(code)?.[1] ?? `${stem}.ts`;
    const isProgram = /^export default (?!\{)/m.test(code);
    const needsNode = /from '(node:|vitest|twips\/(testing|vite))/.test(code);
    const common = { ...snippet, path, isProgram, needsNode };
    if (needsNode || /^export default|^const stage = .*querySelector|^const canvas\b/m.test(code))
      return { ...common, text: code };

    const { free, declared } = namesIn(code);
    const imports = free
      .filter((name) => provided.has(name))
      .map((name) => `import { ${name} } from '${provided.get(name)}';`);
    for (const name of declared) provided.set(name, `./${path}`);
    const exports = declared.filter(
      (name) => !new RegExp(`^export \\w+ ${name}\\b`, 'm').test(code),
    );
    return {
      ...common,
      text: `import './given.js';${imports.join('')}${code}\nexport { ${exports} };`,
    };
  });
}
