import { Homography } from '../../graphics/index.js';
import { announce, dispatch } from '../../platform/events/event-dispatcher.js';
import { Event } from '../../platform/events/event.js';
import { within } from '../../platform/events/realm.js';
import { TextEvent } from '../../platform/events/text-event.js';
import type { Host, ListNode } from '../list/host.js';
import { contentOnStage } from '../tree/node-space.js';
import { KeyboardProxy } from './keyboard-proxy.js';
import { restricted } from './restrict.js';
import { clamp } from './search.js';
import { paragraphEnd, paragraphStart, replaceRange, type StyledText } from './styled-text.js';
import type { TextBox } from './text-box.js';

const DOUBLE_CLICK_MILLISECONDS = 500;

/** What a field lets its user do. */
export class InputRules {
  selectable = true;
  multiline = false;
  maxChars = 0;
  restrict: string | null = null;
}

interface Snapshot {
  readonly content: StyledText;
  readonly anchor: number;
  readonly caret: number;
}

/** The range of `before` that an edit replaced, and what it put there. It ended at `caret`. */
function difference(
  before: Snapshot,
  after: string,
  caret: number,
): [begin: number, end: number, typed: string] {
  const { text } = before.content;
  const selectionBegin = Math.min(before.anchor, before.caret);
  const shorter = Math.min(text.length, after.length);
  let tail = 0;
  while (
    tail < Math.min(shorter, after.length - caret) &&
    text.at(-1 - tail) === after.at(-1 - tail)
  )
    tail++;
  let head = 0;
  while (head < Math.min(shorter - tail, selectionBegin) && text[head] === after[head]) head++;
  return [head, text.length - tail, after.slice(head, after.length - tail)];
}

/** Typing and selecting, for as long as a field has the focus. */
export class Editor {
  readonly #node: ListNode;
  readonly #box: TextBox;
  readonly #rules: InputRules;
  readonly #host: Host;
  readonly #proxy: KeyboardProxy;
  /** The field as it was before an input method began to compose. */
  #beforeComposing: Snapshot | null = null;
  /** Whether the element is ahead of the field, and so must not be written to. */
  #reading = false;
  /** Where across the field the up and down keys aim, and the caret for which that holds. */
  #goal = { x: 0, caret: -1 };
  #lastPress = { time: -Infinity, caret: -1, count: 0 };
  #drag: AbortController | null = null;

  constructor(
    node: ListNode,
    box: TextBox,
    rules: InputRules,
    host: Host,
    canvas: HTMLCanvasElement,
  ) {
    this.#node = node;
    this.#box = box;
    this.#rules = rules;
    this.#host = host;
    this.#proxy = new KeyboardProxy(canvas, box.password, {
      edited: (composing) => within(host.realm, () => this.#takeEdit(composing)),
      selected: () => within(host.realm, () => this.#takeSelection()),
      key: (event) => within(host.realm, () => this.#takeKey(event)),
      activated: (active) => {
        box.focused = active;
        box.changed();
      },
    });
    host.realm.cleanups.add(this.dispose);
    this.mirror();
    this.#placeProxy();
    this.#proxy.focusIfFree();
  }

  readonly dispose = (): void => {
    this.#host.realm.cleanups.delete(this.dispose);
    this.#drag?.abort();
    this.#proxy.dispose();
  };

  /** Brings the browser up to date with the field. */
  mirror(): void {
    if (this.#reading || this.#beforeComposing) return;
    const { content, anchor, caret, editable } = this.#box;
    this.#proxy.mirror(content.text, anchor, caret, editable);
  }

  /** Places the caret, or selects a word or a paragraph, and follows the drag that may come next. */
  press(event: MouseEvent): void {
    const box = this.#box;
    this.#proxy.focus();
    const caret = this.#caretUnder(event);
    const last = this.#lastPress;
    const again = caret === last.caret && event.timeStamp - last.time < DOUBLE_CLICK_MILLISECONDS;
    const count = again ? last.count + 1 : 1;
    this.#lastPress = { time: event.timeStamp, caret, count };

    const { text } = box.content;
    if (count === 2 && !box.password) return this.#select(...wordAround(text, caret));
    if (count > 1) return this.#select(paragraphStart(text, caret), paragraphEnd(text, caret));
    this.#select(event.shiftKey ? box.anchor : caret, caret);

    this.#drag?.abort();
    const drag = (this.#drag = new AbortController());
    const page = event.view ?? window;
    const follow = (move: MouseEvent): void =>
      within(this.#host.realm, () => this.#select(box.anchor, this.#caretUnder(move)));
    page.addEventListener('pointermove', follow, { signal: drag.signal });
    for (const type of ['pointerup', 'pointercancel']) {
      page.addEventListener(type, () => drag.abort(), { signal: drag.signal });
    }
  }

  #toClient(): Homography {
    return contentOnStage(this.#node).toTarget().append(this.#host.toClient());
  }

  #caretUnder({ clientX, clientY }: MouseEvent): number {
    const box = this.#box;
    const toField = new Homography();
    toField.invert(this.#toClient());
    const line = box.layout.lines[box.lineIndexAt(toField.y(clientX, clientY))];
    return box.caretAt(line, toField.x(clientX, clientY));
  }

  #placeProxy(): void {
    const box = this.#box;
    const line = box.layout.lines[box.lineIndexOf(box.caret)];
    const x = clamp(box.xOf(line, box.caret), box.left, box.left + box.width);
    const y = clamp(box.lineTop(line), 0, box.height);
    const toClient = this.#toClient();
    this.#proxy.moveTo(toClient.x(x, y), toClient.y(x, y));
  }

  #select(anchor: number, caret: number): void {
    const box = this.#box;
    box.select(anchor, caret);
    const scrolled = box.revealCaret();
    this.#placeProxy();
    if (scrolled) announce(this.#node.owner, Event.SCROLL);
  }

  #takeSelection(): void {
    const box = this.#box;
    const [anchor, caret] = this.#proxy.selection;
    if (anchor !== box.anchor || caret !== box.caret) this.#select(anchor, caret);
  }

  /** The keys whose meaning depends on where the lines break, which the browser cannot know. */
  #takeKey({ key, shiftKey, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
    if (key === 'Enter') return !this.#rules.multiline;
    const box = this.#box;
    const { lines } = box.layout;
    const index = box.lineIndexOf(box.caret);
    const page = box.lastLine - box.firstLine + 1;
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[key];
    let caret: number;
    if (altKey || ctrlKey || (metaKey && step)) return false;
    if (key === 'Home' || (metaKey && key === 'ArrowLeft')) caret = lines[index].start;
    else if (key === 'End' || (metaKey && key === 'ArrowRight')) caret = box.caretEnd(lines[index]);
    else if (step) caret = this.#caretOnLine(index, clamp(index + step, 0, lines.length - 1));
    else return false;
    this.#select(shiftKey ? box.anchor : caret, caret);
    return true;
  }

  #caretOnLine(from: number, to: number): number {
    const box = this.#box;
    const { lines } = box.layout;
    const x =
      this.#goal.caret === box.caret ? this.#goal.x : box.xOf(lines[from], box.caret) + box.scrollX;
    this.#goal = { x, caret: box.caretAt(lines[to], x - box.scrollX) };
    return this.#goal.caret;
  }

  #takeEdit(composing: boolean): void {
    const box = this.#box;
    const before = this.#beforeComposing ?? {
      content: box.content,
      anchor: box.anchor,
      caret: box.caret,
    };
    const { text, selection } = this.#proxy;
    if (!this.#beforeComposing && text === before.content.text && before.anchor === before.caret)
      return;
    const [begin, end, typed] = difference(before, text, Math.max(...selection));
    this.#reading = true;
    try {
      if (this.#beforeComposing) box.setContent(before.content);
      this.#beforeComposing = composing ? before : null;
      if (composing) {
        // Unfinished text is only shown. The rules and the listeners get the finished text.
        box.setContent(
          replaceRange(before.content, begin, end, typed, { ...box.defaultStyle, underline: true }),
        );
        this.#select(...selection);
      } else {
        box.select(begin, end);
        this.#type(typed, before);
      }
    } finally {
      this.#reading = false;
    }
    this.mirror();
  }

  /** Replaces the selection with what the listeners and the rules let through of `typed`. */
  #type(typed: string, before: Snapshot): void {
    const box = this.#box;
    const field = this.#node.owner;
    const { multiline, maxChars, restrict } = this.#rules;
    const event = new TextEvent(TextEvent.TEXT_INPUT, true, true, typed.replaceAll('\r', '\n'));
    // A listener that cancels has often inserted something itself, and the caret is where it left it.
    if (typed && !dispatch(field, event)) return;

    const { content, selectionBegin: begin, selectionEnd: end } = box;
    let accepted = restricted(multiline ? typed : typed.replaceAll('\r', ''), restrict);
    if (maxChars > 0) {
      const room = Math.max(0, maxChars - content.text.length + end - begin);
      accepted = accepted.slice(0, room).replace(/\p{Surrogate}$/u, '');
    }
    if (accepted === '' && (typed !== '' || begin === end))
      return box.select(before.anchor, before.caret);
    box.setContent(replaceRange(content, begin, end, accepted, box.defaultStyle), begin);
    this.#select(begin + accepted.length, begin + accepted.length);
    announce(field, Event.CHANGE, true);
  }
}

function wordAround(text: string, index: number): [begin: number, end: number] {
  const words = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text);
  const word = words.containing(Math.min(index, text.length - 1));
  return word ? [word.index, word.index + word.segment.length] : [0, 0];
}
