import { stringOf, type Untyped } from '../lang/index.js';

/** A value as a `String` variable holds it: null for null and undefined, and text otherwise. */
export function asString(value: unknown): string {
  return (value == null ? null : stringOf(value)) as string;
}

/** JavaScript has no `x` flag, and names its groups without the `P`. */
export function translateRegExp(pattern: string, flags: string): [pattern: string, flags: string] {
  const isExtended = flags.includes('x');
  const translated = pattern.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]?|\(\?P<|\s+|#.*/g, (part) => {
    if (part === '(?P<') return '(?<';
    if (!/^[\s#]/.test(part)) return part;
    return isExtended ? '' : part.replaceAll('(?P<', '(?<');
  });
  return [translated, [...'gims'].filter((flag) => flags.includes(flag)).join('')];
}

/** ActionScript's `new RegExp(pattern, flags)`. */
export function regExp(pattern: Untyped = '', flags: Untyped = ''): RegExp {
  if (pattern instanceof RegExp) return new RegExp(pattern);
  return new RegExp(...translateRegExp(String(pattern), String(flags)));
}

/** ActionScript's `text.match(pattern)`, which gives an empty array if a global one finds nothing. */
export function match(text: string, pattern: Untyped): Untyped[] {
  return (text.match(pattern) ?? (pattern?.global ? [] : null)) as Untyped[];
}

/** ActionScript's `text.replace(...)`, in which `$` is special only after a regular expression. */
export function replace(text: string, pattern: Untyped, replacement: Untyped): string {
  const isLiteral = !(pattern instanceof RegExp) && typeof replacement !== 'function';
  return text.replace(pattern, isLiteral ? () => replacement : replacement);
}
