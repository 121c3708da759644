/**
 * What a screen reader would say of a display object. It is kept, and no screen reader is told.
 * @flash flash.accessibility
 */
export class AccessibilityProperties {
  name: string = '';
  description: string = '';
  shortcut: string = '';
  silent: boolean = false;
  forceSimple: boolean = false;
  noAutoLabeling: boolean = false;
}

/**
 * Answers as a player with no screen reader does.
 * @flash flash.accessibility
 */
export class Accessibility {
  static readonly active: boolean = false;

  /** Does nothing, since `active` is false. */
  static updateProperties(): void {}
}
