/** A message about one place in an ActionScript file. */
export interface Diagnostic {
  /** An error stops the program from running; a warning asks for a person's attention. */
  severity: 'error' | 'warning';
  message: string;
  file: string;
  /** Counted from 1. */
  line: number;
  /** Counted from 1. */
  column: number;
  /** The text of that line. */
  lineText: string;
}

/** Thrown by the lexer and the parser, which stop at the first mistake. */
export class SourceError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

/** How the porter reaches files. Paths are separated by `/`. */
export interface SourceHost {
  /** Whether there is a file at exactly this path. */
  exists(path: string): boolean;
  /** The text of a file. An error that it throws becomes a diagnostic of that file. */
  read(path: string, warn: (message: string) => void): string;
  /** The one path of a file that several lead to through links, so that it is ported once. */
  realPath?(path: string): string;
}

/** Of a file with all that it includes. The largest files of real projects have a sixth of this. */
export const MAX_SOURCE_SIZE = 4_000_000;
export const TOO_LARGE = `this file is over the limit of ${MAX_SOURCE_SIZE / 1e6} MB`;

/** Enough to act on; it also bounds the work spent on a file that is all mistakes. */
export const MAX_DIAGNOSTICS = 200;

/** One file's text, with plain line ends. */
export class SourceFile {
  readonly text: string;
  #lineStarts?: number[];

  constructor(
    readonly path: string,
    text: string,
  ) {
    if (text.length > MAX_SOURCE_SIZE) throw new Error(TOO_LARGE);
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  }

  get lineStarts(): readonly number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const starts = [0];
    for (let at = 0; (at = this.text.indexOf('\n', at) + 1) > 0;) starts.push(at);
    return (this.#lineStarts = starts);
  }

  lineText(line: number): string {
    const { lineStarts, text } = this;
    return text.slice(lineStarts[line], (lineStarts[line + 1] ?? text.length + 1) - 1);
  }
}

/** Lines and columns are counted from 0. */
export interface Position {
  file: SourceFile;
  line: number;
  column: number;
}

/** The text from `offset` to the next piece is that of `file`, from `index` on. */
interface Piece {
  offset: number;
  file: SourceFile;
  index: number;
}

/**
 * A file with all that it includes, and the messages about them. Offsets count in one text, where
 * each included file follows its directive, so they compare in the order of the program.
 */
export class Source {
  /** The file itself, and then those that it includes. */
  readonly files: SourceFile[];
  readonly diagnostics: Diagnostic[] = [];
  readonly #pieces: Piece[];
  readonly #reported = new Set<string>();
  readonly #counts = { error: 0, warning: 0 };
  #text?: string;

  constructor(
    readonly path: string,
    text: string,
  ) {
    const file = new SourceFile(path, text);
    this.files = [file];
    this.#pieces = [{ offset: 0, file, index: 0 }];
  }

  get text(): string {
    return (this.#text ??= this.#pieces
      .map(({ offset, file, index }, at, pieces) => {
        const length = at + 1 < pieces.length ? pieces[at + 1].offset - offset : undefined;
        return length === undefined
          ? file.text.slice(index)
          : file.text.slice(index, index + length).padEnd(length, '\n');
      })
      .join(''));
  }

  /** Records that from `offset` on, the text is that of `file` from `index` on. */
  splice(offset: number, file: SourceFile, index: number): void {
    if (!this.files.includes(file)) this.files.push(file);
    this.#pieces.push({ offset, file, index });
    this.#text = undefined;
  }

  locate(offset: number): Position {
    const piece = this.#pieces[firstWhere(this.#pieces, (each) => each.offset > offset) - 1];
    const { file } = piece;
    const index = offset - piece.offset + piece.index;
    const line = firstWhere(file.lineStarts, (start) => start > index) - 1;
    return { file, line, column: index - file.lineStarts[line] };
  }

  error(offset: number, message: string): void {
    this.#report('error', offset, message);
  }

  warn(offset: number, message: string): void {
    this.#report('warning', offset, message);
  }

  #report(severity: Diagnostic['severity'], offset: number, message: string): void {
    const key = `${offset} ${message}`;
    if (this.#reported.has(key) || this.#counts[severity]++ >= MAX_DIAGNOSTICS) return;
    this.#reported.add(key);
    const { file, line, column } = this.locate(offset);
    const lineText = file.lineText(line);
    const place = { file: file.path, line: line + 1, column: column + 1, lineText };
    this.diagnostics.push({ severity, message, ...place });
  }
}

/** Binary search: the index of the first item that passes a test which all later items pass too. */
export function firstWhere<T>(items: readonly T[], test: (item: T) => boolean): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) high = middle;
    else low = middle + 1;
  }
  return low;
}

const EXCERPT_RADIUS = 100;

/** Words a diagnostic as `Star.as:12:7: what is wrong`, followed by the line and a caret. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, lineText } = diagnostic;
  const from = Math.max(0, column - 1 - EXCERPT_RADIUS);
  // Control characters in a damaged file must not reach the terminal.
  const excerpt = lineText.slice(from, column + EXCERPT_RADIUS).replace(/[^\P{Cc}\t]/gu, '\uFFFD');
  const indent = excerpt.slice(0, column - 1 - from).replace(/[^\t]/g, ' ');
  const label = severity === 'warning' ? 'warning: ' : '';
  return `${file}:${line}:${column}: ${label}${message}\n${excerpt}\n${indent}^`;
}
