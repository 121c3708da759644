import { firstWhere } from './search.js';
import { sameStyle, type Style, type StyleChange } from './style.js';

/** Characters of one style, from the end of the run before. */
export interface Run {
  readonly end: number;
  readonly style: Style;
}

/**
 * Text and its styles, as a value that never changes. Lines end in a carriage return, as in Flash.
 * No run is empty, and neighbours differ in style.
 */
export interface StyledText {
  readonly text: string;
  readonly runs: readonly Run[];
}

export const NO_TEXT: StyledText = { text: '', runs: [] };

export class StyledTextBuilder {
  text = '';
  private readonly runs: Run[] = [];

  add(text: string, style: Style): this {
    if (text === '') return this;
    this.text += text;
    const last = this.runs.at(-1);
    if (last && sameStyle(last.style, style)) this.runs.pop();
    this.runs.push({ end: this.text.length, style });
    return this;
  }

  addRange(source: StyledText, begin: number, end: number, change?: StyleChange): this {
    forEachRun(source, begin, end, (from, to, style) => {
      this.add(source.text.slice(from, to), change ? { ...style, ...change } : style);
    });
    return this;
  }

  build(): StyledText {
    return { text: this.text, runs: this.runs };
  }
}

/** As in Flash, a carriage return and a line feed together make two breaks. */
export function withCarriageReturns(text: string): string {
  return text.replaceAll('\n', '\r');
}

export function plainText(text: string, style: Style): StyledText {
  return new StyledTextBuilder().add(withCarriageReturns(text), style).build();
}

function runIndexAt({ runs }: StyledText, index: number): number {
  return firstWhere(runs.length, (i) => runs[i].end > index);
}

/** The style of a character; past the end, that of the last one, if there is any. */
export function styleAt(source: StyledText, index: number): Style | undefined {
  return (source.runs[runIndexAt(source, index)] ?? source.runs.at(-1))?.style;
}

/** Visits the parts of runs that lie between `begin` and `end`. */
export function forEachRun(
  source: StyledText,
  begin: number,
  end: number,
  visit: (begin: number, end: number, style: Style) => void,
): void {
  for (let i = runIndexAt(source, begin); begin < end && i < source.runs.length; i++) {
    const run = source.runs[i];
    visit(begin, Math.min(run.end, end), run.style);
    begin = run.end;
  }
}

export function replaceRange(
  source: StyledText,
  begin: number,
  end: number,
  text: string,
  style: Style,
): StyledText {
  return new StyledTextBuilder()
    .addRange(source, 0, begin)
    .add(text, style)
    .addRange(source, end, source.text.length)
    .build();
}

export function restyleRange(
  source: StyledText,
  begin: number,
  end: number,
  change: StyleChange,
): StyledText {
  return new StyledTextBuilder()
    .addRange(source, 0, begin)
    .addRange(source, begin, end, change)
    .addRange(source, end, source.text.length)
    .build();
}

/** Where the paragraph that holds `index` starts. */
export function paragraphStart(text: string, index: number): number {
  return index > 0 ? text.lastIndexOf('\r', index - 1) + 1 : 0;
}

/** Where its carriage return is, or the text's length if it has none. */
export function paragraphEnd(text: string, index: number): number {
  const end = text.indexOf('\r', index);
  return end < 0 ? text.length : end;
}
