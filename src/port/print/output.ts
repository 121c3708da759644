import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import type { Source } from '../source.js';

/** Text that is written from start to end, and the source map that leads back from it. */
export class Output {
  #text = '';
  #lineStart = 0;
  readonly #lines: SourceMapSegment[][] = [[]];

  constructor(readonly source?: Source) {}

  get text(): string {
    return this.#text;
  }

  get mappings(): string {
    return encode(this.#lines);
  }

  get isAtLineStart(): boolean {
    return this.#text.length === this.#lineStart;
  }

  /** Writes text that has no line break. */
  write(text: string): void {
    this.#text += text;
  }

  writeLines(text: string): void {
    const [first, ...rest] = text.split('\n');
    this.write(first);
    for (const line of rest) {
      this.newLine();
      this.write(line);
    }
  }

  newLine(): void {
    this.#text += '\n';
    this.#lineStart = this.#text.length;
    this.#lines.push([]);
  }

  /** Says that the text which follows comes from this offset of the source. */
  mark(offset: number | undefined): void {
    if (offset === undefined || !this.source) return;
    const { file, line, column } = this.source.locate(offset);
    const segments = this.#lines[this.#lines.length - 1];
    const from = this.#text.length - this.#lineStart;
    if (segments.at(-1)?.[0] === from) segments.pop();
    segments.push([from, this.source.files.indexOf(file), line, column]);
  }
}
