import { nonNull, numberedError, type Untyped, warnOnce } from '../../lang/index.js';
import { EventDispatcher } from '../../platform/events/event-dispatcher.js';
import { parseCss } from './css-parser.js';
import { changeOfDeclarations, type Declarations } from './css.js';
import { formatOf, type TextFormat } from './text-format.js';

/** The key under which a `StyleSheet` keeps its rules. */
export const RULES: unique symbol = Symbol();

/**
 * CSS rules for the `htmlText` of a field: by tag, by `.class`, and for `a:link`, `a:hover` and
 * `a:active`. A field reads the sheet when it is given that, or new text.
 * @flash flash.text
 */
export class StyleSheet extends EventDispatcher {
  /** @internal */
  readonly [RULES] = new Map<string, Declarations>();

  /** The selectors that have a rule, in lower case. */
  get styleNames(): string[] {
    return [...this[RULES].keys()];
  }

  /** Removes every rule. */
  clear(): void {
    this[RULES].clear();
  }

  /** A copy of a rule's properties, such as `{ fontSize: '20px' }`. */
  getStyle(styleName: string): Untyped {
    return { ...this[RULES].get(nonNull(styleName, 'styleName').toLowerCase()) };
  }

  /** Adds or replaces a rule. Null empties it. */
  setStyle(styleName: string, styleObject: Untyped): void {
    const selector = nonNull(styleName, 'styleName').toLowerCase();
    this[RULES].set(selector, typeof styleObject === 'object' ? { ...styleObject } : {});
  }

  /** Adds or replaces the rules that are written in `CSSText`. One mistake drops them all. */
  parseCSS(CSSText: string): void {
    const css = String(CSSText);
    const rules = parseCss(css);
    if (typeof rules === 'number') {
      const place = JSON.stringify(css.slice(Math.max(0, rules - 20), rules + 20));
      return warnOnce(`As in Flash, parseCSS drops a style sheet with a mistake, here: ${place}`);
    }
    for (const [selector, declarations] of rules) {
      this[RULES].set(selector.toLowerCase(), declarations);
    }
  }

  /** The format that a rule's properties amount to. */
  transform(formatObject: Untyped): TextFormat | null {
    if (!formatObject) return null;
    if (typeof formatObject !== 'object') {
      const text = 'Property color not found, and there is no default value.';
      throw numberedError(ReferenceError, 1069, text);
    }
    const format = formatOf(changeOfDeclarations(formatObject));
    if (formatObject.display) format.display = formatObject.display;
    if (formatObject.textAlign) format.align = formatObject.textAlign;
    return format;
  }
}
