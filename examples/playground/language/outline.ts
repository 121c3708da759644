/**
 * What an ActionScript text declares. The compiler's parser stops at the first mistake, and text
 * that is being typed nearly always has one, so this reads only declarations and braces.
 */

export interface Parameter {
  name: string;
  type: string;
  initial?: string;
  isRest?: boolean;
}

export interface Definition {
  name: string;
  kind: 'class' | 'interface' | 'function' | 'variable' | 'constant';
  /** Of a variable, or of a function's result. */
  type: string;
  /** Only at the top level of a package. */
  packageName?: string;
  isStatic?: boolean;
  isPrivate?: boolean;
  doc?: string;
  parameters?: Parameter[];
  bases?: string[];
  members?: Definition[];
}

/** The body of a class or a function, or a whole file. */
export interface Scope {
  start: number;
  end: number;
  owner?: Definition;
  definitions: Definition[];
}

export interface Outline {
  /** Those at the top level. */
  definitions: Definition[];
  /** Outer ones first. */
  scopes: Scope[];
}

export const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const TYPE = String.raw`\*|[\p{L}\p{N}_$.]+(?:<[^=;,(){}\n]*>)?`;
const COMMENT_OR_LITERAL =
  /\/\/.*|\/\*[^]*?(?:\*\/|$)|(["'])(?:\\.|(?!\1).)*\1?|(?<=[=(,:]\s*)\/(?:\\.|[^/\n])+\//g;
const TOKEN = new RegExp(
  [
    '[{}]',
    String.raw`\bpackage\b\s*(?<packageName>[\w$.]*)`,
    String.raw`\b(?<form>class|interface)\s+(?<className>${NAME})(?:\s+extends\s+(?<bases>[\w$.]+(?:\s*,\s*[\w$.]+)*))?`,
    String.raw`\bfunction\b\s*(?:(?<accessor>get|set)\s+)?(?<name>${NAME})?\s*\((?<parameters>[^(){}]*)\)(?:\s*:\s*(?<result>${TYPE}))?`,
    String.raw`\b(?<keyword>var|const)\s`,
    String.raw`\bcatch\s*\((?<caught>[^(){}]*)\)`,
  ].join('|'),
  'dgu',
);
const VARIABLE = new RegExp(
  String.raw`^\s*(\.\.\.)?\s*(${NAME})(?:\s*:\s*(${TYPE}))?(?:\s*=\s*(?:new\s+(${TYPE}))?)?`,
  'u',
);

/** The text with spaces for its comments, and for the insides of its strings and patterns. */
export function blankOut(text: string): string {
  return text.replace(COMMENT_OR_LITERAL, (match) =>
    /^\/[/*]/.test(match)
      ? match.replace(/[^\n]/g, ' ')
      : `"${' '.repeat(Math.max(0, match.length - 2))}"`.slice(0, match.length),
  );
}

export function isInCommentOrLiteral(text: string, at: number): boolean {
  for (const { index, 0: match } of text.matchAll(COMMENT_OR_LITERAL)) {
    if (index >= at) break;
    const isOpenEnded = match.startsWith('//') || !/.["'/]$/s.test(match);
    if (at < index + match.length + Number(isOpenEnded)) return true;
  }
  return false;
}

export function withoutPackage(type: string): string {
  return type.replace(/\s/g, '').replace(/(?:[\w$]+\.)+(?!<)/g, '');
}

/** The ranges of the items of a list that starts at `start`, up to the end of its statement. */
function* listItems(code: string, start: number): Generator<[start: number, end: number]> {
  let depth = 0;
  let at = start;
  for (; at < code.length; at++) {
    const char = code[at];
    if ('([{'.includes(char)) depth++;
    else if (')]}'.includes(char) && --depth < 0) break;
    if (depth > 0) continue;
    if (char === ';' || (char === '\n' && /[^\s=:]\s*$/.test(code.slice(start, at)))) break;
    if (char !== ',') continue;
    yield [start, at];
    start = at + 1;
  }
  yield [start, at];
}

function variablesAt(text: string, code: string, start: number): Parameter[] {
  return [...listItems(code, start)].flatMap(([from, to]) => {
    const [, dots, name, type, constructed] = VARIABLE.exec(code.slice(from, to)) ?? [];
    const initial = /=([^]*)/.exec(text.slice(from, to))?.[1].trim();
    const isRest = dots ? true : undefined;
    return name
      ? [{ name, type: withoutPackage(type ?? constructed ?? '*'), initial, isRest }]
      : [];
  });
}

export function outline(text: string): Outline {
  const code = blankOut(text);
  const file: Scope = { start: 0, end: text.length, definitions: [] };
  const scopes = [file];
  /** For each brace that is open, the scope that is in force inside it. */
  const open = [file];
  let next: Scope | undefined;
  let packageName: string | undefined;

  for (const match of code.matchAll(TOKEN)) {
    const { index, 0: token } = match;
    const found = match.groups!;
    const ranges = match.indices!.groups!;
    const scope = open.at(-1)!;
    const end = index + token.length;
    const define = (definition: Definition): Definition => {
      const before = /[\w ]*$/.exec(code.slice(Math.max(0, index - 60), index))![0];
      if (/\bstatic\b/.test(before)) definition.isStatic = true;
      if (/\bprivate\b/.test(before)) definition.isPrivate = true;
      if (scope === file && open.length > 1) definition.packageName = packageName;
      if (definition.name) scope.definitions.push(definition);
      return definition;
    };
    const asVariable = ({ name, type, isRest }: Parameter): Definition => ({
      name,
      kind: found.keyword === 'const' ? 'constant' : 'variable',
      type: isRest ? 'Array' : type,
    });

    if (token === '{') {
      if (next) scopes.push(next);
      open.push(next ?? scope);
      next = undefined;
    } else if (token === '}') {
      if (open.length > 1 && open.pop() !== open.at(-1)) scope.end = index;
    } else if (found.packageName !== undefined) packageName = found.packageName;
    else if (found.form) {
      const bases = found.bases?.split(',').map(withoutPackage);
      const kind = found.form as 'class' | 'interface';
      const owner = define({ name: found.className, kind, type: 'Class', bases, members: [] });
      next = { start: end, end: text.length, owner, definitions: owner.members! };
    } else if (found.parameters !== undefined) {
      const parameters = variablesAt(text, code, ranges.parameters[0]);
      const type = withoutPackage(
        found.accessor === 'set' ? (parameters[0]?.type ?? '*') : (found.result ?? '*'),
      );
      const { name } = found;
      const owner = define(
        found.accessor
          ? { name, kind: 'variable', type }
          : { name, kind: 'function', type, parameters },
      );
      const hasBody = /^\s*\{/.test(code.slice(end, end + 200));
      if (hasBody)
        next = { start: end, end: text.length, owner, definitions: parameters.map(asVariable) };
    } else {
      for (const each of variablesAt(text, code, ranges.caught?.[0] ?? end))
        define(asVariable(each));
    }
  }
  return { definitions: file.definitions, scopes };
}
