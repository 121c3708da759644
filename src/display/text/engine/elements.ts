import {
  cannotInstantiate,
  indexOutOfBounds,
  type int,
  type Untyped,
  type Vector,
} from '../../../lang/index.js';
import { type StyledText, StyledTextBuilder } from '../styled-text.js';
import { type ElementFormat, styleOf } from './element-format.js';

/**
 * What a `TextBlock` holds.
 * @flash flash.text.engine
 */
export class ContentElement {
  /** For the program's own use. */
  userData: Untyped;

  constructor(public elementFormat: ElementFormat | null = null) {
    if (new.target === ContentElement) throw cannotInstantiate('ContentElement');
  }

  /** Its characters, and those of the elements in it. */
  get rawText(): string {
    return leavesOf(this).reduce((all, { text }) => all + (text ?? ''), '');
  }
}

/**
 * Text in one format.
 * @flash flash.text.engine
 */
export class TextElement extends ContentElement {
  constructor(
    public text: string | null = null,
    elementFormat: ElementFormat | null = null,
  ) {
    super(elementFormat);
  }

  /** Puts other text in place of a range. */
  replaceText(beginIndex: int, endIndex: int, newText: string | null): void {
    const text = this.text ?? '';
    if (beginIndex < 0 || endIndex < 0 || beginIndex > text.length) throw indexOutOfBounds();
    this.text = text.slice(0, beginIndex) + (newText ?? '') + text.slice(endIndex);
  }
}

/**
 * Elements that follow each other.
 * @flash flash.text.engine
 */
export class GroupElement extends ContentElement {
  #elements: ContentElement[] = [];

  constructor(
    elements: Vector<ContentElement> | null = null,
    elementFormat: ElementFormat | null = null,
  ) {
    super(elementFormat);
    this.#elements = [...(elements ?? [])];
  }

  /** How many it holds. */
  get elementCount(): int {
    return this.#elements.length;
  }

  /** One of them. */
  getElementAt(index: int): ContentElement {
    if (!(index in this.#elements)) throw indexOutOfBounds();
    return this.#elements[index];
  }

  /** Holds these in place of those that it had. */
  setElements(value: Vector<ContentElement> | null): void {
    this.#elements = [...(value ?? [])];
  }
}

function leavesOf(element: ContentElement | null): TextElement[] {
  if (!(element instanceof GroupElement)) return element instanceof TextElement ? [element] : [];
  const { elementCount } = element;
  return Array.from({ length: elementCount }, (_, i) => leavesOf(element.getElementAt(i))).flat();
}

/** Every kind of line break becomes a carriage return, so that indices stay those of `rawText`. */
export function styledTextOf(content: ContentElement | null): StyledText {
  const builder = new StyledTextBuilder();
  for (const { text, elementFormat } of leavesOf(content)) {
    if (!text) continue;
    if (!elementFormat) throw new Error('A TextElement has text and no elementFormat.');
    const broken = text.replaceAll('\r\n', '\u200b\r').replace(/[\n\u2028\u2029]/g, '\r');
    builder.add(broken, styleOf(elementFormat));
  }
  return builder.build();
}
