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

/** Flash changes one code unit at a time, and leaves one whose capital is several, as `ß`. */
export function upperCaseText(text: string): string {
  return text.replace(/[a-z]+|[^\0-\x7f]/g, (part) => {
    const upper = part.toUpperCase();
    return upper.length === part.length ? upper : part;
  });
}

/** A final sigma is a sigma like any other. */
export function lowerCaseText(text: string): string {
  return text.replace(/[A-Z]+|[^\0-\x7f]/g, (part) => part.toLowerCase().slice(0, part.length));
}
