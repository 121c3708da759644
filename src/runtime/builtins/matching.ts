/** The methods of Flash's `String` that take a pattern. */

import { stringOf, type Untyped } from '../../lang/index.js';
import { regExp } from './regexp.js';

/** `match` and `search` read a text as a pattern. */
function patternOf(value: unknown): RegExp {
  return value instanceof RegExp ? value : regExp(stringOf(value), '');
}

export function searchText(text: string, pattern?: Untyped): number {
  return text.search(patternOf(pattern));
}

/** The first match, or all if the pattern is global. Its `lastIndex` is not heeded, nor changed. */
function* matchesOf(pattern: RegExp, text: string): Iterable<RegExpExecArray> {
  const { lastIndex } = pattern;
  for (let from = 0; from <= text.length;) {
    pattern.lastIndex = from;
    const found = pattern.exec(text);
    pattern.lastIndex = lastIndex;
    if (!found) return;
    yield found;
    if (!pattern.global) return;
    from = found.index + Math.max(found[0].length, 1);
  }
}

/** A global pattern gives an array even if it finds nothing, and stops at an empty match. */
export function matchText(text: string, sought?: Untyped): Untyped {
  const pattern = patternOf(sought);
  if (!pattern.global) {
    const found = pattern.exec(text);
    // JavaScript's result has this property, which loops would list.
    delete found?.groups;
    return found;
  }
  const { lastIndex } = pattern;
  const parts = [];
  pattern.lastIndex = 0;
  for (let from = 0, found; (found = pattern.exec(text)) && pattern.lastIndex > from;) {
    parts.push(found[0]);
    from = pattern.lastIndex;
  }
  if (pattern.lastIndex === lastIndex) pattern.lastIndex++;
  return parts;
}

function expand(template: string, found: RegExpExecArray): string {
  return template.replace(/\$(?:[$&`']|(\d)(\d?))/g, (part, first, second) => {
    if (part === '$$') return '$';
    if (part === '$&') return found[0];
    if (part === '$`') return found.input.slice(0, found.index);
    if (part === "$'") return found.input.slice(found.index + found[0].length);
    const group = Number(first + second) < found.length ? Number(first + second) : Number(first);
    if (group < 1 || group >= found.length) return part;
    // Flash takes `$01` for group 1, and then reads the `1` again as text.
    return (found[group] ?? '') + (group < 10 ? second : '');
  });
}

/** `$` is special only after a regular expression, and a function gets `''` for an unused group. */
export function replaceText(text: string, pattern?: Untyped, replacement?: Untyped): string {
  const isFunction = typeof replacement === 'function';
  const template = isFunction ? '' : stringOf(replacement);
  if (!(pattern instanceof RegExp)) {
    return text.replace(stringOf(pattern), (...args) =>
      isFunction ? stringOf(replacement(...args)) : template,
    );
  }
  let result = '';
  let end = 0;
  for (const found of matchesOf(pattern, text)) {
    // A function is not called for an empty match after the last character.
    if (isFunction && end >= text.length) break;
    result += text.slice(end, found.index);
    result += isFunction
      ? stringOf(replacement(...found.map((part) => part ?? ''), found.index, text))
      : expand(template, found);
    end = found.index + found[0].length;
  }
  return result + text.slice(end);
}

/** An empty text has one part, and a pattern stops splitting at its first empty match. */
export function splitText(text: string, separator?: Untyped, limit?: Untyped): string[] {
  const most = (limit ?? -1) >>> 0;
  if (most === 0) return [];
  if (text === '') return [''];
  if (!(separator instanceof RegExp)) return text.split(stringOf(separator), most);
  if (separator.source === '') return text.split('', most);
  const parts: string[] = [];
  let end = 0;
  for (const found of matchesOf(globalCopy(separator), text)) {
    if (found[0] === '') break;
    // If the groups are what reaches the limit, Flash adds one part more.
    if (parts.push(text.slice(end, found.index)) >= most) break;
    parts.push(...found.slice(1, most - parts.length + 1));
    end = found.index + found[0].length;
  }
  if (parts.length < most) parts.push(text.slice(end));
  return parts;
}

function globalCopy(pattern: RegExp & { extended?: boolean; dotall?: boolean }): RegExp {
  const { source, ignoreCase, multiline, dotall = pattern.dotAll, extended } = pattern;
  const flags = [...'gimsx'].filter((_, at) => [true, ignoreCase, multiline, dotall, extended][at]);
  return new (pattern.constructor as RegExpConstructor)(source, flags.join(''));
}
