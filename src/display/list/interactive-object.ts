import type { Rectangle } from '../../geom/index.js';
import {
  cannotInstantiate,
  numberedError,
  warnOnce,
  type int,
  type Untyped,
} from '../../lang/index.js';
import { announce } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import type { ContextMenu } from '../../platform/ui/context-menu.js';
import { DisplayObject } from './display-object.js';
import type { ListNode } from './host.js';

/** The key under which an interactive object keeps its `Interaction`. */
export const INTERACTION: unique symbol = Symbol();
/** The key of the method that acts on an input event which no listener has cancelled. */
export const DEFAULT_ACTION: unique symbol = Symbol();
/** The key of the method that names the CSS cursor for a local point, or gives null. */
export const CURSOR: unique symbol = Symbol();
/** The key of the method that says whether Tab stops here while `tabEnabled` has not been set. */
export const TABS_BY_DEFAULT: unique symbol = Symbol();

/** How an object takes input, as plain state that the stage can read without calling a subclass. */
export class Interaction {
  mouseEnabled = true;
  mouseChildren = true;
  doubleClickEnabled = false;
  tabEnabled: boolean | null = null;
  tabChildren = true;
  tabIndex = -1;
  focusRect: boolean | null = null;
  /** Whether it acts as a button: a hand cursor, a stop for Tab, and a click on Enter or Space. */
  isButton = false;
  useHandCursor = true;
  /** What takes the mouse in place of the object's own picture. */
  hitArea: ListNode | null = null;
  /** Whether the hit area is placed within the object, and not by its own place in the tree. */
  hitAreaIsLocal = false;
}

/** A node's `Interaction`, if its object takes input at all. */
export function interactionOf(node: ListNode): Interaction | undefined {
  return (node.owner as Partial<InteractiveObject>)[INTERACTION];
}

function isTabEnabled(object: InteractiveObject): boolean {
  const { tabEnabled, isButton } = object[INTERACTION];
  return tabEnabled ?? (isButton || !!object[TABS_BY_DEFAULT]?.());
}

/** A `tabIndex` makes a stop too, although `tabEnabled` goes on reading false. */
export function isTabStop(object: InteractiveObject): boolean {
  const { tabEnabled, tabIndex } = object[INTERACTION];
  return tabEnabled ?? (tabIndex >= 0 || isTabEnabled(object));
}

export function warnSilent(value: unknown): void {
  if (value)
    warnOnce('soundTransform of a display object has no effect: use that of a SoundChannel.');
}

/**
 * A display object that takes the mouse and the keyboard. Only its subclasses can be made.
 * @flash flash.display
 */
export class InteractiveObject extends DisplayObject {
  /** @internal */
  readonly [INTERACTION]: Interaction = new Interaction();
  /** Accepted and unused: the browser shows its own menu. */
  contextMenu: ContextMenu | null = null;
  /** Accepted and unused. */
  accessibilityImplementation: Untyped = null;
  /** Accepted and unused: the browser raises its keyboard for input text fields. */
  needsSoftKeyboard: boolean = false;
  /** Accepted and unused. */
  softKeyboardInputAreaOfInterest: Rectangle | null = null;

  constructor() {
    if (new.target === InteractiveObject) throw cannotInstantiate('InteractiveObject');
    super();
  }

  /** Whether it can be the target of mouse events. Its children are not affected. */
  get mouseEnabled(): boolean {
    return this[INTERACTION].mouseEnabled;
  }
  set mouseEnabled(value: boolean) {
    this[INTERACTION].mouseEnabled = !!value;
  }

  /** Whether a quick second click is sent as `MouseEvent.DOUBLE_CLICK`. */
  get doubleClickEnabled(): boolean {
    return this[INTERACTION].doubleClickEnabled;
  }
  set doubleClickEnabled(value: boolean) {
    this[INTERACTION].doubleClickEnabled = !!value;
  }

  /** Whether the Tab key stops here. It does by default for buttons and input fields. */
  get tabEnabled(): boolean {
    return isTabEnabled(this);
  }
  set tabEnabled(value: boolean) {
    const changed = isTabEnabled(this) !== !!value;
    this[INTERACTION].tabEnabled = !!value;
    if (changed) announce(this, Event.TAB_ENABLED_CHANGE, true);
  }

  /** Its place in the order of Tab, or -1. Once any object has one, only those that do count. */
  get tabIndex(): int {
    return this[INTERACTION].tabIndex;
  }
  set tabIndex(value: int) {
    value |= 0;
    if (value < -1) {
      const text = `Parameter tabIndex must be a non-negative number; got ${value}.`;
      throw numberedError(RangeError, 2027, text);
    }
    if (value === this[INTERACTION].tabIndex) return;
    this[INTERACTION].tabIndex = value;
    announce(this, Event.TAB_INDEX_CHANGE, true);
  }

  /** Whether a yellow frame shows while it has the focus; null follows `stageFocusRect`. */
  get focusRect(): boolean | null {
    return this[INTERACTION].focusRect;
  }
  set focusRect(value: boolean | null) {
    this[INTERACTION].focusRect = value == null ? null : value === true;
  }

  /** Returns false: only an input text field can raise the on-screen keyboard. */
  requestSoftKeyboard(): boolean {
    return false;
  }

  /** @internal */
  [DEFAULT_ACTION]?(event: Event, native: globalThis.Event | null): void;
  /** @internal */
  [CURSOR]?(localX: number, localY: number): string | null;
  /** @internal */
  [TABS_BY_DEFAULT]?(): boolean;
}
