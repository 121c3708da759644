/** Completion and signatures for ActionScript, by following declared types along `a.b().c`. */
import { KEYWORDS } from '../../site/actionscript-tokens.js';
import { type Assistant, type Description, type Query, signatureOf } from './assistant.js';
import {
  blankOut,
  type Definition,
  isInCommentOrLiteral,
  NAME,
  type Outline,
  outline,
  type Scope,
} from './outline.js';

const LAST_WORD = new RegExp(`(?:${NAME})?$`, 'u');

/** What an expression gives: a value of a type, or a class or a function itself. */
interface Value {
  type: string;
  definition?: Definition;
}

/** Where the bracket is that is open at `end`, and how many commas stand directly inside it. */
function openBracket(code: string, end: number): { at: number; commas: number } {
  let [depth, commas, at] = [0, 0, end];
  while (--at >= 0) {
    if (')]}'.includes(code[at])) depth++;
    else if ('([{'.includes(code[at]) && --depth < 0) break;
    else if (code[at] === ',' && depth === 0) commas++;
  }
  return { at, commas };
}

function wordBefore(code: string, end: number): string {
  return LAST_WORD.exec(code.slice(Math.max(0, end - 100), end))![0];
}

function skipSpace(code: string, end: number): number {
  while (/\s/.test(code[end - 1] ?? '')) end--;
  return end;
}

function describe(definition: Definition, active?: number): Description {
  const { name, kind, type, packageName, parameters, bases, doc } = definition;
  if (kind === 'class' || kind === 'interface') {
    const heritage = bases ? ` extends ${bases.join(', ')}` : '';
    return { signature: `${kind} ${packageName ? `${packageName}.` : ''}${name}${heritage}`, doc };
  }
  if (!parameters) return { signature: `${name}:${type}`, doc };
  const labels = parameters.map(({ name, type, initial, isRest }) =>
    isRest ? `...${name}` : `${name}:${type}${initial ? ` = ${initial}` : ''}`,
  );
  if (active && parameters.at(-1)?.isRest) active = Math.min(active, parameters.length - 1);
  return { ...signatureOf([`${name}(`, labels, type ? `):${type}` : ')'], active), doc };
}

/** The names that can be seen from one place in a file. */
class Place {
  readonly code: string;
  /** Definitions that are not members, the nearest first. */
  readonly globals: Definition[];
  /** Inner ones first. */
  readonly #scopes: Scope[];
  readonly #self: Definition;

  constructor({ texts, path, at }: Query, read: (path: string) => Outline, api: Definition[]) {
    this.code = blankOut(texts[path]);
    const { scopes, definitions } = read(path);
    const others = Object.keys(texts).filter((other) => other !== path && /\.as$/i.test(other));
    const shared = others.flatMap((other) => read(other).definitions);
    this.globals = [
      ...definitions,
      ...shared.filter((each) => each.packageName !== undefined),
      ...api,
    ];
    this.#scopes = scopes.filter(({ start, end }) => start <= at && at <= end).reverse();
    // A frame script is the body of a `MovieClip`.
    const isScript = !/\bpackage\b/.test(this.code);
    const timeline = isScript ? { bases: ['MovieClip'], members: definitions } : {};
    this.#self = this.#scopes.find(({ owner }) => owner?.members)?.owner ?? {
      name: 'this',
      kind: 'class',
      type: 'Class',
      ...timeline,
    };
  }

  /** Local names and those of `this`, the nearest first. */
  get near(): Definition[] {
    const locals = this.#scopes.filter(({ owner }) => owner && !owner.members);
    return [...locals.flatMap((scope) => scope.definitions), ...this.#lineage(this.#self)];
  }

  /** What may follow a dot at `dot`. */
  membersAt(dot: number): Definition[] {
    const { type = '*', definition } = this.valueBefore(dot) ?? {};
    if (definition?.members) return definition.members.filter((each) => each.isStatic);
    const [, name, element] = /^([^.]*)(?:\.<(.*)>)?/.exec(type)!;
    const owner = name === this.#self.name ? this.#self : this.#class(name);
    const substitute: Record<string, string> = element ? { T: element, Self: type } : {};
    return (owner ? this.#lineage(owner) : [])
      .filter((each) => !each.isStatic && (!each.isPrivate || owner === this.#self))
      .map((each) => ({ ...each, type: substitute[each.type] ?? each.type }));
  }

  /** Works out the expression that ends at `end`, from its last step backwards. */
  valueBefore(end: number): Value | undefined {
    const { code } = this;
    end = skipSpace(code, end);
    const last = code[end - 1];
    if (last === '"') return { type: 'String' };
    if (last === ')' || last === ']') {
      const { at } = openBracket(code, end - 1);
      const { type = '', definition } = (at > 0 && this.valueBefore(at)) || {};
      if (last === ']')
        return { type: type ? (/^Vector\.<(.*)>$/.exec(type)?.[1] ?? '*') : 'Array' };
      // `new Point()` and the cast `Point(p)` give the same.
      if (definition?.members) return { type: definition.name };
      if (type) return { type: definition?.parameters ? definition.type : '*' };
      const inner = this.valueBefore(end - 1);
      return inner?.definition?.members ? { type: inner.definition.name } : inner;
    }

    const word = wordBefore(code, end);
    if (word === 'this') return { type: this.#self.name };
    if (word === 'super') {
      const base = this.#self.bases?.[0] ?? 'Object';
      return { type: base, definition: this.constructorOf(this.#class(base)) };
    }
    const before = skipSpace(code, end - word.length);
    const isMember = code[before - 1] === '.';
    const definition = word
      ? (isMember ? this.membersAt(before - 1) : [...this.near, ...this.globals]).find(
          ({ name }) => name === word,
        )
      : undefined;
    return definition && { type: definition.parameters ? 'Function' : definition.type, definition };
  }

  constructorOf(owner: Definition | undefined): Definition | undefined {
    if (!owner) return undefined;
    const found = owner.members?.find(({ name }) => name === owner.name);
    const { parameters = [], doc = owner.doc } = found ?? {};
    return { name: owner.name, kind: 'function', type: '', parameters, doc };
  }

  #class(name: string): Definition | undefined {
    return this.globals.find((each) => each.name === name && each.members);
  }

  /** The members of a class and then those that it inherits, without constructors. */
  #lineage(first: Definition): Definition[] {
    const classes = new Set([first]);
    for (const { bases = [] } of classes)
      for (const base of bases) classes.add(this.#class(base) ?? first);
    return [...classes].flatMap(({ name, members = [] }, depth) =>
      members.filter((each) => each.name !== name && !(depth > 0 && each.isPrivate)),
    );
  }
}

export function actionScriptAssistant(api: Definition[]): Assistant {
  const outlines = new Map<string, { text: string; outline: Outline }>();

  function placeOf(query: Query): Place {
    const read = (path: string): Outline => {
      const text = query.texts[path];
      if (outlines.get(path)?.text !== text) outlines.set(path, { text, outline: outline(text) });
      return outlines.get(path)!.outline;
    };
    return new Place(query, read, api);
  }

  /** What may be written at a place, in groups from the likeliest down. */
  function candidates(query: Query): { groups: Definition[][]; isFree: boolean } {
    const place = placeOf(query);
    const { code, globals } = place;
    const start = query.at - wordBefore(code, query.at).length;
    const line = code.slice(code.lastIndexOf('\n', start - 1) + 1, start);
    const only = (...groups: Definition[][]): ReturnType<typeof candidates> => ({
      groups,
      isFree: false,
    });

    const imported = /\bimport\s+([\w$.]*)$/.exec(line)?.[1];
    if (imported !== undefined) {
      return only(
        globals.flatMap((each): Definition[] => {
          const qualified = `${each.packageName}.${each.name}`;
          if (!each.packageName || !qualified.startsWith(imported)) return [];
          const [name, more] = qualified.slice(imported.length).split('.');
          return [
            more ? { name, kind: 'constant', type: 'package' } : { ...each, packageName: '' },
          ];
        }),
      );
    }
    if (/\b(?:var|const|function|class|interface|package)\s+$/.test(line)) return only();
    const end = skipSpace(code, start);
    if (code[end - 1] === '.') return only(place.membersAt(end - 1));
    const wantsType =
      /(?:\b(?:new|extends|implements|is|as)\s+|\.<|\b(?:var|const|function)\b[^=?{]*:\s*)$/;
    if (wantsType.test(line)) {
      const plain = { name: 'void', kind: 'constant', type: '' } as const;
      return only([
        ...globals.filter((each) => each.members),
        ...(/:\s*$/.test(line) ? [plain] : []),
      ]);
    }
    return { groups: [place.near, globals], isFree: true };
  }

  return {
    suggest(query) {
      if (isInCommentOrLiteral(query.texts[query.path], query.at)) return [];
      const { groups, isFree } = candidates(query);
      const all = groups.flatMap((group, rank) =>
        group.map(({ name, kind, type, packageName, members }) => ({
          label: name,
          type: kind,
          detail: members ? packageName : type,
          boost: -rank,
        })),
      );
      const keywords = isFree
        ? [...KEYWORDS, 'true', 'false'].map((label) => ({ label, type: 'keyword', boost: 1 }))
        : [];
      // Of two with one name, the nearer hides the other.
      return [
        ...new Map([...all, ...keywords].reverse().map((each) => [each.label, each])).values(),
      ];
    },

    explain(query, label) {
      const definition = candidates(query)
        .groups.flat()
        .find(({ name }) => name === label);
      if (!definition) return undefined;
      const code = blankOut(query.texts[query.path]);
      const { packageName } = definition;
      const header = /\bpackage\b\s*([\w$.]*)\s*\{/.exec(code);
      // A frame script sees Flash's packages without importing them.
      const isOpen =
        !packageName || (header ? header[1] === packageName : packageName.startsWith('flash.'));
      const imports = [...code.matchAll(/^([ \t]*)import\s+([\w$.*]+);?/gm)];
      const wanted = [`${packageName}.${label}`, `${packageName}.*`];
      if (isOpen || imports.some((each) => wanted.includes(each[2])))
        return { ...describe(definition), edits: [] };

      const after = imports.findLast(({ index }) => index < query.at) ?? header;
      const from = after ? after.index + after[0].length : 0;
      const statement = `import ${wanted[0]};`;
      const insert = after
        ? `\n${after === header ? '  ' : after[1]}${statement}`
        : `${statement}\n`;
      return { ...describe(definition), edits: [{ from, to: from, insert }] };
    },

    signature(query) {
      const place = placeOf(query);
      const { code } = place;
      let bracket = openBracket(code, query.at);
      while (code[bracket.at] === '[') bracket = openBracket(code, bracket.at);
      if (code[bracket.at] !== '(') return undefined;
      const before = code.slice(Math.max(0, bracket.at - 100), bracket.at);
      if (/\bfunction\b[\w$\s]*$/.test(before)) return undefined;
      const { definition } = place.valueBefore(bracket.at) ?? {};
      const callee = /\bnew\s+[\w$.]+\s*$/.test(before)
        ? place.constructorOf(definition)
        : definition;
      return callee?.parameters && describe(callee, bracket.commas);
    },

    describe(query) {
      const place = placeOf(query);
      const rest = /^[\p{L}\p{N}_$]*/u.exec(place.code.slice(query.at))![0];
      const end = query.at + rest.length;
      const definition = wordBefore(place.code, end) && place.valueBefore(end)?.definition;
      return definition ? describe(definition) : undefined;
    },
  };
}
