import type * as ast from './ast.js';
import { forEachStatement } from './ast.js';

const FREE_NAME = /(?<![.\p{ID_Continue}$])[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const TIMELINE_MEMBER = /\b(?:this|root|parent)\)?(?:\.([\p{ID_Continue}$]+)|\[)/gu;

/** Whether a file is timeline code: it has no package, and is more than a list of classes. */
export function isFrameScript({ body }: ast.FileNode): boolean {
  const kinds = new Set(body.statements.map((statement) => statement.kind));
  kinds.delete('empty');
  return !kinds.has('package') && !(kinds.size === 1 && kinds.has('class'));
}

/**
 * Rewrites a frame script as the `MovieClip` subclass that Flash makes of it. Its functions become
 * methods and the variables that they share become fields. The rest stays in the constructor.
 */
export function wrapFrameScript(file: ast.FileNode, text: string, name: string): ast.FileNode {
  const span = { start: 0, end: text.length };
  const classes: ast.Statement[] = [];
  const methods: ast.FunctionDeclaration[] = [];
  let code: ast.Statement[] = [];
  for (const statement of file.body.statements) {
    if (statement.kind === 'class') classes.push(statement);
    else if (statement.kind !== 'functionDeclaration') code.push(statement);
    else methods.push({ ...statement, modifiers: ['private'], afterBlankLine: true });
  }

  const isShared = sharedNames(methods, text);
  const fields = new Map<string, ast.Variables>();
  let atTop = true;
  code = code.filter((statement) => {
    atTop &&= statement.kind === 'variables' || statement.kind === 'empty';
    if (statement.kind === 'variables') {
      const { list, metadata } = statement;
      const isSetting = (each: ast.Declarator): boolean =>
        isShared(each.name) && each.initial?.kind === 'literal' && !fields.has(each.name);
      if (metadata.some((tag) => tag.name === 'Embed') || (atTop && list.every(isSetting))) {
        const field = { ...statement, modifiers: ['private'] };
        for (const each of list) fields.set(each.name, field);
        return false;
      }
    }
    forEachStatement(statement, (node) => {
      if (node.kind !== 'variables') return;
      for (const { name, type, start, end } of node.list) {
        if (!isShared(name) || fields.has(name)) continue;
        const list = [{ name, type, start, end }];
        const attributes = { modifiers: ['private'], metadata: [] };
        fields.set(name, { kind: 'variables', ...attributes, isConst: false, list, start, end });
      }
    });
    return true;
  });

  const block = (statements: ast.Statement[]): ast.Block => ({
    kind: 'block',
    statements,
    ...span,
  });
  const body = { ...block(code), closing: file.body.closing };
  const constructor: ast.FunctionDeclaration = {
    kind: 'functionDeclaration',
    modifiers: [],
    metadata: [],
    name,
    definition: { kind: 'function', parameters: [], body, ...span },
    afterBlankLine: true,
    ...span,
  };
  const timeline: ast.ClassDeclaration = {
    kind: 'class',
    modifiers: ['public', 'dynamic'],
    metadata: [],
    name,
    isInterface: false,
    base: { name: 'flash.display.MovieClip', start: 0, end: 0 },
    interfaces: [],
    body: block([...new Set(fields.values()), constructor, ...methods]),
    ...span,
  };
  const wrapper: ast.Package = { kind: 'package', name: '', body: block([timeline]), ...span };
  return { ...file, body: block([wrapper, ...classes]) };
}

/** Judged from the text, so it may say yes too often, which only makes a field of a local. */
function sharedNames(methods: ast.FunctionDeclaration[], text: string): (name: string) => boolean {
  const shared = new Set<string>();
  for (const [, name] of text.matchAll(TIMELINE_MEMBER)) {
    if (name === undefined) return () => true;
    shared.add(name);
  }
  for (const { definition } of methods) {
    const own = new Set(definition.parameters.map((parameter) => parameter.name));
    if (!definition.body) continue;
    forEachStatement(definition.body, (node) => {
      if (node.kind === 'variables') for (const { name } of node.list) own.add(name);
    });
    for (const [name] of text.slice(definition.start, definition.end).matchAll(FREE_NAME)) {
      if (!own.has(name)) shared.add(name);
    }
  }
  return (name) => shared.has(name);
}
