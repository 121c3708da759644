import type { DisplayObject } from './display-object.js';

interface Expected {
  readonly Program: unknown;
  readonly place: (document: DisplayObject) => void;
}

let expected: Expected | null = null;

/**
 * Makes a program's main object. Flash has it on the stage while its constructor runs, so `place`
 * is called from the constructor of `DisplayObject`, before any of the program's own code.
 */
export function constructDocument<T extends DisplayObject>(
  Program: new () => T,
  place: (document: DisplayObject) => void,
): T {
  expected = { Program, place };
  try {
    return new Program();
  } finally {
    expected = null;
  }
}

/** Places an object under construction if it is the awaited one, and says whether it was. */
export function claimDocument(Class: unknown, object: DisplayObject): boolean {
  if (!expected || expected.Program !== Class) return false;
  const { place } = expected;
  expected = null;
  place(object);
  return true;
}
