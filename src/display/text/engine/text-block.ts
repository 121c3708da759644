import { Rectangle } from '../../../geom/index.js';
import {
  ArgumentError,
  cannotInstantiate,
  indexOutOfBounds,
  type int,
  numberedError,
  type Untyped,
} from '../../../lang/index.js';
import { DisplayObjectContainer } from '../../list/display-object-container.js';
import { NODE } from '../../tree/node.js';
import { FieldContent } from '../field-content.js';
import { layOut, type Line } from '../layout.js';
import { DEFAULT_STYLE } from '../style.js';
import { paragraphEnd, type StyledText, StyledTextBuilder } from '../styled-text.js';
import { TextBox } from '../text-box.js';
import { type ContentElement, styledTextOf } from './elements.js';

/** How far a slanted letter leans out of its place, as a share of its ascent. */
const ITALIC_OVERHANG = 0.2;

interface Placing {
  readonly block: TextBlock;
  /** The block's lines, which it goes on changing. */
  readonly lines: readonly TextLine[];
  readonly begin: int;
  readonly length: int;
  readonly specifiedWidth: number;
  readonly text: StyledText;
}

let next: Placing | null = null;

/**
 * One line of a `TextBlock`. It starts at its own origin, and stands on y = 0.
 * @flash flash.text.engine
 */
export class TextLine extends DisplayObjectContainer {
  static readonly MAX_LINE_WIDTH: int = 1000000;

  /** For the program's own use. */
  userData: Untyped;
  readonly #placing: Placing;
  readonly #box: TextBox = new TextBox(() => this.#content.changed());
  readonly #content: FieldContent = new FieldContent(this.#box, () => this[NODE].changed());

  constructor() {
    super();
    if (!next) throw cannotInstantiate('TextLine');
    [this.#placing, next] = [next, null];
    this[NODE].content = this.#content;
    this.#box.setContent(this.#placing.text);
    const line = this.#line;
    const overhang = line.spans.at(-1)?.style.italic ? ITALIC_OVERHANG * line.ascent : 0;
    this.#box.standOnBaseline(line.width + overhang, line);
  }

  get #line(): Line {
    return this.#box.layout.lines[0];
  }

  #neighbour(step: number): TextLine | null {
    const index = this.#placing.lines.indexOf(this);
    return index < 0 ? null : (this.#placing.lines[index + step] ?? null);
  }

  /** The block that made it. */
  get textBlock(): TextBlock {
    return this.#placing.block;
  }

  /** The line before it. */
  get previousLine(): TextLine | null {
    return this.#neighbour(-1);
  }

  /** The line after it, once that is made. */
  get nextLine(): TextLine | null {
    return this.#neighbour(1);
  }

  /** Where it starts in the block's text. */
  get textBlockBeginIndex(): int {
    return this.#placing.begin;
  }

  /** How many of the block's characters it takes, with the break that ends it. */
  get rawTextLength(): int {
    return this.#placing.length;
  }

  /** The same: here each character is an atom. */
  get atomCount(): int {
    return this.#placing.length;
  }

  /** The width that it was asked to keep within. */
  get specifiedWidth(): number {
    return this.#placing.specifiedWidth;
  }

  /** How far its tallest font rises above the baseline. */
  get ascent(): number {
    return this.#line.ascent;
  }

  /** How far its deepest font falls below it. */
  get descent(): number {
    return this.#line.descent;
  }

  /** Its ascent and descent. */
  get textHeight(): number {
    return this.#line.ascent + this.#line.descent;
  }

  /** How far its text moves the pen. */
  get textWidth(): number {
    return this.#line.width;
  }

  /** The box of a character. */
  getAtomBounds(atomIndex: int): Rectangle {
    if (!(atomIndex >= 0 && atomIndex < this.#placing.length)) throw indexOutOfBounds();
    const line = this.#line;
    const [left, right] = [atomIndex, atomIndex + 1].map((index) => this.#box.xOf(line, index));
    return new Rectangle(left, -line.ascent, right - left, line.ascent + line.descent);
  }
}

/**
 * Breaks formatted text into lines, from left to right and with no justification.
 * @flash flash.text.engine
 */
export class TextBlock {
  /** For the program's own use. */
  userData: Untyped;
  readonly #lines: TextLine[] = [];

  constructor(public content: ContentElement | null = null) {}

  /** The first of the lines that have been made. */
  get firstLine(): TextLine | null {
    return this.#lines[0] ?? null;
  }

  /** The last of them. */
  get lastLine(): TextLine | null {
    return this.#lines.at(-1) ?? null;
  }

  /** The line that follows `previousLine`, in place of any that did; null after the last. */
  createTextLine(
    previousLine: TextLine | null = null,
    width: number = TextLine.MAX_LINE_WIDTH,
    _lineOffset: number = 0,
    _fitSomething: boolean = false,
  ): TextLine | null {
    const index = previousLine ? this.#lines.indexOf(previousLine) + 1 : 0;
    if ((previousLine && index === 0) || !(width >= 0 && width <= TextLine.MAX_LINE_WIDTH)) {
      throw numberedError(ArgumentError, 2004, 'One of the parameters is invalid.');
    }
    const whole = styledTextOf(this.content);
    const begin = previousLine ? previousLine.textBlockBeginIndex + previousLine.rawTextLength : 0;
    if (begin >= whole.text.length) return null;

    const part = (end: number): StyledText =>
      new StyledTextBuilder().addRange(whole, begin, end).build();
    const end = paragraphEnd(whole.text, begin);
    const { lines } = layOut(part(end), DEFAULT_STYLE, width);
    // The last line of a paragraph takes its break, which gives an empty one its height.
    const length = lines.length > 1 ? lines[0].end : Math.min(end + 1, whole.text.length) - begin;
    const text = part(begin + length);
    next = { block: this, lines: this.#lines, begin, length, specifiedWidth: width, text };
    const line = new TextLine();
    this.#lines.splice(index, Infinity, line);
    return line;
  }

  /** Forgets a range of its lines, and those after them. */
  releaseLines(firstLine: TextLine, _lastLine: TextLine): void {
    if (this.#lines.includes(firstLine)) this.#lines.length = this.#lines.indexOf(firstLine);
  }
}
