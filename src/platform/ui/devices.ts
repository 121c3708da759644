/** What `Mouse` and `Keyboard` share with the stages, which import neither. */
export const devices = {
  capsLock: false,
  numLock: false,
  cursorHidden: false,
  /** The CSS cursor that the program has chosen, or '' to leave it to what is under the pointer. */
  cursor: '',
};

export function matches(mediaQuery: string): boolean {
  return globalThis.matchMedia?.(mediaQuery).matches ?? false;
}
