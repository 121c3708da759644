/** Translates Flash's regular expressions, which are PCRE's, into JavaScript's. */

/** A pattern for JavaScript's `RegExp`, and how its groups stand for the original's. */
export interface Translation {
  source: string;
  flags: string;
  /** For each group of the original, from group 0, its number in `source`. */
  groups: number[];
  /** The original's named groups, with their numbers in the original. */
  names: Map<string, number>;
}

/** A valid pattern that JavaScript has no way to say. */
export class UnsupportedPattern extends Error {}

const POSIX_CLASSES: Record<string, string> = {
  alnum: 'A-Za-z0-9',
  alpha: 'A-Za-z',
  ascii: '\\0-\\x7f',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '\\d',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-\\/:-@\\[-`{-~',
  space: '\\t-\\r ',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
};

const LINE_BREAK = '(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])';
const END = '(?![^])';
/** Without the `m` flag, `$` also matches before a line break that ends the text. */
const END_OF_LAST_LINE = `(?=${LINE_BREAK}?${END})`;

const ESCAPES_OUTSIDE_CLASSES: Record<string, string> = {
  A: '(?<![^])',
  Z: END_OF_LAST_LINE,
  z: END,
  R: LINE_BREAK,
  h: '[ \\t\\xa0]',
  H: '[^ \\t\\xa0]',
};

const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\x\{\w+\}|\\[gk](?:\{[-\w]+\}|<\w+>|'\w+'|\d+)|\\(?:[1-9]\d*|0[0-7]{0,2}|x[\da-fA-F]{0,2}|u[\da-fA-F]{4}|c?[^])?|\[\^?\]?(?:\[:\^?\w+:\]|\\[^]|[^\]\\])*\]|\(\?(?:#[^)]*\)|P=\w+\)|P?<\w+>|'\w+'|<?[=!]|[-imsxU]*[:)]|[^])|(?:[*+?]|\{\d+(?:,\d*)?\})[?+]?|[^]/y;

/** The numbers of groups are known only at the end, since an atomic group adds one before them. */
interface Group {
  number?: number;
}

type Piece = string | { opens: Group } | { refersTo: Group | string | number; text?: string };

interface OpenGroup {
  /** Where it starts among the pieces. */
  start: number;
  /** The options outside it. */
  options: string;
  isAtomic: boolean;
}

/**
 * Throws a `SyntaxError` if its parentheses or escapes are wrong, and leaves other mistakes for
 * `RegExp` to find. A pattern that means the same in both languages comes back as it is.
 */
export function translatePattern(pattern: string, flags: string): Translation {
  const nativeFlags = [...'gims'].filter((flag) => flags.includes(flag));
  // JavaScript cannot turn an option off for a part of a pattern, so then each part spells it out.
  const shared = nativeFlags.filter((flag) => !pattern.match(`\\(\\?[imsxU]*-[imsxU]*${flag}`));
  const pieces: Piece[] = [];
  const groups: Group[] = [{ number: 0 }];
  const names = new Map<string, number>();
  const open: OpenGroup[] = [];
  let options = flags;
  let atom = 0;

  const isSpelledOut = (option: string): boolean =>
    options.includes(option) && !shared.includes(option);

  /** `(?=(x))\1` matches as `(?>x)` does, since nothing backtracks into a lookahead. */
  function makeAtomic(start: number): void {
    const group = {};
    pieces.splice(start, 0, '(?:(?=', { opens: group });
    pieces.push('))', { refersTo: group }, ')');
  }

  function openGroup(token: string): void {
    const [, on, off = '', end] = /^\(\?([imsxU]*)(?:-([imsxU]*))?([:)])$/.exec(token) ?? [];
    if (end !== ')') open.push({ start: pieces.length, options, isAtomic: token === '(?>' });
    const name = /^\(\?P?[<'](\w+)/.exec(token)?.[1];
    if (end) {
      options = [...options, ...on].filter((option) => !off.includes(option)).join('');
      if (end === ':') pieces.push('(?:');
    } else if (token === '(' || name) {
      if (name) names.set(name, groups.length);
      groups.push({});
      pieces.push({ opens: groups.at(-1)! });
    } else if (/^\(\?(<?[=!]|>)$/.test(token)) pieces.push(token.replace('>', ':'));
    else if (/^\(\?[(|R&P+\d]/.test(token))
      throw new UnsupportedPattern('a condition, a recursion or a branch reset');
    else throw new SyntaxError('unknown kind of group');
  }

  function closeGroup(): void {
    const group = open.pop();
    if (!group) throw new SyntaxError('unmatched )');
    pieces.push(')');
    ({ start: atom, options } = group);
    if (group.isAtomic) makeAtomic(atom);
  }

  function quantify(token: string): void {
    const [, count, manner] = /^(.+?)([?+]?)$/.exec(token)!;
    const isLazy = manner !== '+' && (manner === '?') !== options.includes('U');
    pieces.push(count + (isLazy ? '?' : ''));
    if (manner === '+') makeAtomic(atom);
  }

  function translateAtom(token: string): Piece {
    const reference = /^(?:\(\?P=|\\[gk][{<']?|\\(?=[1-9]))(-?\w+)/.exec(token)?.[1];
    if (reference) {
      const number = Number(reference);
      return { refersTo: number < 0 ? groups.length + number : number || reference, text: token };
    }
    if (token === '.' && isSpelledOut('s')) return '[^]';
    if (token === '^' && isSpelledOut('m')) return '(?<!.)';
    if (token === '$' && isSpelledOut('m')) return '(?!.)';
    if (token === '$' && !options.includes('m')) return END_OF_LAST_LINE;
    if (/^\\[GK]/.test(token)) throw new UnsupportedPattern(token);
    if (token[0] === '\\') return ESCAPES_OUTSIDE_CLASSES[token[1]] ?? translateEscape(token);
    if (token.length > 1) return translateClass(token, isSpelledOut('i'));
    return isSpelledOut('i') && otherCases(token) ? `[${token}${otherCases(token)}]` : token;
  }

  for (let at = 0; at < pattern.length;) {
    TOKEN.lastIndex = at;
    const [token] = TOKEN.exec(pattern)!;
    at += token.length;
    const isExtended = options.includes('x');
    if (isExtended && token === '#') at += /^.*/.exec(pattern.slice(at))![0].length;
    else if ((isExtended && /^[\t-\r ]/.test(token)) || /^(\(\?#.|\\E)/s.test(token)) continue;
    else if (token[0] === '(' && !token.startsWith('(?P=')) openGroup(token);
    else if (token === ')') closeGroup();
    else if (/^([*+?]|\{\d)/.test(token)) quantify(token);
    else atom = pieces.push(translateAtom(token)) - 1;
  }

  let count = 0;
  for (const piece of pieces)
    if (typeof piece === 'object' && 'opens' in piece) piece.opens.number = ++count;

  function print(piece: Piece, index: number): string {
    if (typeof piece === 'string') return piece;
    if ('opens' in piece) return '(';
    const { refersTo, text } = piece;
    const original = typeof refersTo === 'string' ? names.get(refersTo)! : refersTo;
    const group = typeof original === 'object' ? original : groups[original];
    // `\12` is a character in octal if there are not that many groups.
    if (!group && /^\\\d\d/.test(text!)) return text!;
    if (!group) throw new SyntaxError('reference to a group that does not exist');
    return `\\${group.number}${/^\d/.test(String(pieces[index + 1])) ? '(?:)' : ''}`;
  }

  return {
    source: pieces.map(print).join(''),
    flags: shared.join(''),
    groups: groups.map((group) => group.number!),
    names,
  };
}

const codeEscape = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;

/** An escape that means the same in a class and outside. */
function translateEscape(token: string): string {
  if (token === '\\') throw new SyntaxError('\\ at end of pattern');
  if (token[1] === 'Q') return token.replace(/^\\Q|\\E$/g, '').replace(/\W/g, '\\$&');
  if (token[1] === 'a') return '\\x07';
  if (token[1] === 'e') return '\\x1b';
  if (token[1] !== 'x' || /^\\x\w\w$/.test(token)) return token;
  const character = String.fromCodePoint(parseInt(token.replace(/[\\x{}]/g, '') || '0', 16));
  return character.replace(/[^]/g, (unit) => codeEscape(unit.charCodeAt(0)));
}

function translateClass(token: string, addsCases: boolean): string {
  const [, start, body] = /^(\[\^?)([^]*)\]$/.exec(token)!;
  const parts = /^\]|\[:(\^?)(\w+):\]|\\Q[^]*?\\E|\\x\{\w+\}|\\x[\da-fA-F]{0,2}|\\[^]/g;
  const members = body.replace(parts, (part, negation, name) => {
    if (part === ']') return '\\]';
    if (!name) return translateEscape(part);
    if (!Object.hasOwn(POSIX_CLASSES, name)) throw new SyntaxError('unknown POSIX class');
    return negation ? complement(POSIX_CLASSES[name]) : POSIX_CLASSES[name];
  });
  if (!addsCases) return `${start}${members}]`;
  const letters = charactersBelow(0x500).match(new RegExp(`[${members}]`, 'g')) ?? [];
  return `${start}${letters.map(otherCases).join('')}${members.replace(/^-/, '\\-')}]`;
}

function charactersBelow(limit: number): string {
  return String.fromCharCode(...Array(limit).keys());
}

/** The members of a class for all that some ASCII members leave out. */
function complement(members: string): string {
  const rest = charactersBelow(0x80).replace(new RegExp(`[${members}]`, 'g'), '');
  return `${rest.replace(/[^]/g, (each) => codeEscape(each.charCodeAt(0)))}\\x80-\\uffff`;
}

function otherCases(letter: string): string {
  const cases = [letter.toLowerCase(), letter.toUpperCase()];
  return cases.filter((each) => each !== letter && each.length === 1).join('');
}
