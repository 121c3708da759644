/** The methods of Flash's `String` that differ from JavaScript's. */

import { stringOf, type Untyped } from '../../lang/index.js';
import { clampedPosition } from './positions.js';

/** A count below zero that reaches before the start of the text counts back from its end. */
export function substringAt(text: string, start: Untyped = 0, ...count: Untyped[]): string {
  const first = clampedPosition(start, text.length);
  if (count.length === 0) return text.slice(first);
  return text.slice(first, clampedPosition(first + (Math.trunc(count[0]) || 0), text.length));
}

/** An end of `undefined` is 0. */
export function sliceText(text: string, ...range: Untyped[]): string {
  return text.slice(...range.map(Number));
}

export function substringBetween(text: string, start?: Untyped, ...end: Untyped[]): string {
  return text.substring(start, ...end.map(Number));
}

/** Null is found nowhere. */
export function indexOfText(text: string, part?: Untyped, from?: Untyped): number {
  return part == null ? -1 : text.indexOf(stringOf(part), from);
}

/** A start below zero finds nothing. */
export function lastIndexOfText(text: string, part?: Untyped, from?: Untyped): number {
  return part == null || from <= -1 ? -1 : text.lastIndexOf(stringOf(part), from);
}

export function concatText(text: string, ...parts: Untyped[]): string {
  return text + parts.map((part) => stringOf(part)).join('');
}

/** The difference of the first code units that differ, or of the lengths. No locale has a say. */
export function compareText(text: string, other?: Untyped): number {
  const second = stringOf(other);
  for (let index = 0; index < Math.min(text.length, second.length); index++) {
    const difference = text.charCodeAt(index) - second.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return Math.sign(text.length - second.length);
}

const ASCII = /^[ -~]*$/;

/** Letters whose other case came into Unicode after Flash's tables were made. */
const NEWER_LETTER =
  /[\u00b5\u0180\u019a\u019b\u019e\u0220\u023a-\u0252\u025c\u0261\u0264-\u0266\u026a-\u026c\u0271\u027d\u0282\u0287\u0289\u028c\u029d\u029e\u0370-\u037f\u03cf\u03d7\u03f3\u03f7-\u03ff\u04c0\u04c5\u04c6\u04c9\u04ca\u04cd-\u04cf\u04fa-\u052f\u10c7-\u1d8e\u1e9e\u1efa-\u1eff\u2132\u214e\u2183\u2184\u2c00-\uabbf]/;

/** Where Flash's table has another capital than Unicode's, or one where Unicode has two. */
const OWN_CAPITALS: Record<string, string> = {
  '\u03c2': '\u03a2',
  '\u03f2': '\u03a3',
  '\u1fb3': '\u1fbc',
  '\u1fc3': '\u1fcc',
  '\u1ff3': '\u1ffc',
};

/** Flash changes one code unit at a time, and leaves one whose capital is several, as `ß`. */
export function upperCaseText(text: string): string {
  if (ASCII.test(text)) return text.toUpperCase();
  return text.replace(/[a-z]+|[\x80-\uffff]/g, (part) => {
    if (Object.hasOwn(OWN_CAPITALS, part)) return OWN_CAPITALS[part];
    // A Greek vowel with an iota below it has a capital with one beside it.
    if (/[\u1f80-\u1f87\u1f90-\u1f97\u1fa0-\u1fa7]/.test(part))
      return String.fromCharCode(part.charCodeAt(0) + 8);
    const upper = part.toUpperCase();
    return upper.length === part.length && !NEWER_LETTER.test(part) ? upper : part;
  });
}

/** A final sigma is a sigma like any other, and Georgian's capitals become its common letters. */
export function lowerCaseText(text: string): string {
  if (ASCII.test(text)) return text.toLowerCase();
  return text.replace(/[A-Z]+|[\x80-\uffff]/g, (part) => {
    if (/[\u10a0-\u10c5]/.test(part)) return String.fromCharCode(part.charCodeAt(0) + 48);
    if (part === '\u03a2') return '\u03c2';
    return NEWER_LETTER.test(part) ? part : part.toLowerCase().slice(0, part.length);
  });
}
