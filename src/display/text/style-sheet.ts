import { nonNull, type Untyped } from '../../lang/index.js';
import { announce, EventDispatcher } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { changeOfDeclarations, type Declarations, parseCss } from './css.js';
import { formatOf, type TextFormat } from './text-format.js';

/** The key under which a `StyleSheet` keeps its rules. */
export const RULES: unique symbol = Symbol();

/**
 * CSS rules for the `htmlText` of a field: by tag, by `.class`, and for `a:link`, `a:hover` and
 * `a:active`. Fields that use the sheet follow its changes.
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
    announce(this, Event.CHANGE);
  }

  /** A copy of a rule's properties, such as `{ fontSize: '20px' }`. */
  getStyle(styleName: string): Untyped {
    return { ...this[RULES].get(nonNull(styleName, 'styleName').toLowerCase()) };
  }

  /** Adds or replaces a rule. Null removes it. */
  setStyle(styleName: string, styleObject: Untyped): void {
    const selector = nonNull(styleName, 'styleName').toLowerCase();
    if (styleObject == null) this[RULES].delete(selector);
    else this[RULES].set(selector, { ...styleObject });
    announce(this, Event.CHANGE);
  }

  /** Adds the rules that are written in `CSSText`. */
  parseCSS(CSSText: string): void {
    for (const [selector, declarations] of parseCss(String(CSSText))) {
      this[RULES].set(selector, { ...this[RULES].get(selector), ...declarations });
    }
    announce(this, Event.CHANGE);
  }

  /** The format that a rule's properties amount to. */
  transform(formatObject: Untyped): TextFormat | null {
    return formatObject == null ? null : formatOf(changeOfDeclarations(formatObject));
  }
}
