import { isHeard } from '../../platform/events/event-dispatcher.js';
import { KeyboardEvent } from '../../platform/events/keyboard-event.js';
import { devices } from '../../platform/ui/devices.js';
import { MouseEvent } from '../events/mouse-event.js';
import type { ListNode } from '../list/host.js';
import { INTERACTION } from '../list/interactive-object.js';
import type { Focus } from './focus.js';
import { objectOf, send } from './send.js';

type NativeKey = globalThis.KeyboardEvent;

const CONTROL_CHARACTERS: Record<string, number> = {
  Backspace: 8,
  Tab: 9,
  Enter: 13,
  Escape: 27,
  Delete: 127,
};

/** Where Firefox numbers a key differently from Flash and the other browsers. */
const FIREFOX_CODES: Record<number, number> = { 59: 186, 61: 187, 173: 189 };

const SCROLLING_KEY = /^( |Arrow.*|Page.*|Home|End)$/;

function keyboardEvent(type: string, native: NativeKey): KeyboardEvent {
  const { key, keyCode, location, ctrlKey, metaKey, altKey, shiftKey } = native;
  const charCode = key.length === 1 ? key.charCodeAt(0) : (CONTROL_CHARACTERS[key] ?? 0);
  const code = FIREFOX_CODES[keyCode] ?? keyCode;
  devices.capsLock = native.getModifierState('CapsLock');
  devices.numLock = native.getModifierState('NumLock');
  const control = ctrlKey || metaKey;
  return new KeyboardEvent(type, true, false, charCode, code, location, control, altKey, shiftKey);
}

/** Turns the browser's key events into Flash's. */
export class Keys {
  readonly #root: ListNode;
  readonly #focus: Focus;
  /** The presses that have had no release yet, by key code. */
  readonly #held = new Map<number, NativeKey>();

  constructor(root: ListNode, focus: Focus) {
    this.#root = root;
    this.#focus = focus;
  }

  down(native: NativeKey): void {
    const focus = this.#focus;
    const target = focus.node ?? this.#root;
    const { key, ctrlKey, metaKey, altKey } = native;
    this.#held.set(native.keyCode, native);
    send(target, keyboardEvent(KeyboardEvent.KEY_DOWN, native), native);
    if (ctrlKey || metaKey || altKey) return;

    const clicks = (key === 'Enter' || key === ' ') && objectOf(target)[INTERACTION].isButton;
    if (clicks) send(target, new MouseEvent(MouseEvent.CLICK, true, false, 0, 0), native);
    // A program that steers by the arrows should not scroll the page. Untrusted events are the
    // copies that a text field forwards, and those keys are its own business.
    const steers = SCROLLING_KEY.test(key) && isHeard(target.owner, KeyboardEvent.KEY_DOWN);
    const moves = key.startsWith('Arrow') && focus.steer(native);
    if (key === 'Tab' ? focus.tab(native) : clicks || moves || (steers && native.isTrusted)) {
      native.preventDefault();
    }
  }

  up(native: NativeKey): void {
    this.#held.delete(native.keyCode);
    send(this.#focus.node ?? this.#root, keyboardEvent(KeyboardEvent.KEY_UP, native), native);
  }

  /** Releases every key, since their real releases will go elsewhere. */
  releaseAll(): void {
    for (const native of this.#held.values()) this.up(native);
  }
}
