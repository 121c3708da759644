import type * as ast from './ast.js';
import { forEachStatement } from './ast.js';

const FREE_NAME = /(?<![.\p{ID_Continue}$])[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const TIMELINE_MEMBER = /\b(?:this|root|parent)\)?(?:\.([\p{ID_Continue}$]+)|\[)/gu;

const CONSTRUCTED = /\b(?:new|instanceof)\s+([\w$]+)|(?<![\w$])([\w$]+)\.prototype\b/g;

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
  const [heading, statements] = splitHeading(file.body.statements);
  const classes = statements.filter((each) => each.kind === 'class');
  const functions = statements.filter((each) => each.kind === 'functionDeclaration');
  const constructed = new Set([...text.matchAll(CONSTRUCTED)].map(([, a, b]) => a ?? b));
  const methods = functions
    .filter(({ name }) => !constructed.has(name))
    .map((each) => ({ ...each, modifiers: ['private'] }));
  const constructors = functions.filter(({ name }) => constructed.has(name)).map(asField);
  const { fields, code } = liftFields(
    statements.filter(({ kind }) => kind !== 'class' && kind !== 'functionDeclaration'),
    sharedNames(functions, text),
    text,
  );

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
    leading: heading,
    isInterface: false,
    base: { name: 'flash.display.MovieClip', start: 0, end: 0 },
    interfaces: [],
    body: block([...constructors, ...fields, constructor, ...methods]),
    ...span,
  };
  const wrapper: ast.Package = { kind: 'package', name: '', body: block([timeline]), ...span };
  return { ...file, body: block([wrapper, ...classes]) };
}

/** A function that is used as a constructor can be no method. */
function asField(node: ast.FunctionDeclaration): ast.Variables {
  const { name, definition, start, end, leading, afterBlankLine } = node;
  const type = { name: 'Function', start, end: start };
  const list = [{ name, type, initial: definition, start, end }];
  const attributes = { modifiers: ['private'], metadata: [], isConst: false };
  return { kind: 'variables', ...attributes, list, start, end, leading, afterBlankLine };
}

/** Takes off the comments that speak of the whole script rather than of its first statement. */
function splitHeading(all: ast.Statement[]): [ast.Comment[] | undefined, ast.Statement[]] {
  const [first, ...rest] = all;
  if (!first || first.kind === 'class' || first.kind === 'functionDeclaration')
    return [undefined, all];
  const isHeading =
    first.kind === 'empty' || first.afterBlankLine || first.leading?.[0].text.startsWith('/*');
  return isHeading
    ? [first.leading, [{ ...first, leading: undefined }, ...rest]]
    : [undefined, all];
}

/** Shared variables at the top move out whole. Any others leave their assignments behind. */
function liftFields(
  statements: ast.Statement[],
  isShared: (name: string) => boolean,
  text: string,
): { fields: Set<ast.Variables>; code: ast.Statement[] } {
  const declarators: ast.Declarator[] = [];
  for (const statement of statements) {
    forEachStatement(statement, (node) => {
      if (node.kind === 'variables') for (const each of node.list) declarators.push(each);
    });
  }
  const locals = new Set(declarators.map(({ name }) => name).filter((name) => !isShared(name)));
  const fields = new Map<string, ast.Variables>();
  const canMove = ({ name, start, end }: ast.Declarator): boolean =>
    !fields.has(name) &&
    !text
      .slice(start, end)
      .match(FREE_NAME)
      ?.some((word) => locals.has(word));

  let atTop = true;
  const code = statements.filter((node) => {
    if (node.kind === 'empty') return true;
    atTop &&= node.kind === 'variables' && node.list.every(canMove);
    if (node.kind !== 'variables' || !(atTop || node.metadata.some(({ name }) => name === 'Embed')))
      return true;
    const field = { ...node, modifiers: ['private'] };
    for (const { name } of node.list) fields.set(name, field);
    return false;
  });
  for (const { name, type, start, end } of declarators) {
    if (locals.has(name) || fields.has(name)) continue;
    const list = [{ name, type, start, end }];
    const attributes = { modifiers: ['private'], metadata: [] };
    fields.set(name, { kind: 'variables', ...attributes, isConst: false, list, start, end });
  }
  return { fields: new Set(fields.values()), code };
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
