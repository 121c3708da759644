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

/** Enough to act on; it also bounds the work spent on a file that is all mistakes. */
const MAX_DIAGNOSTICS = 200;

/** A file's text with plain line ends, and the messages about it. */
export class Source {
  readonly text: string;
  readonly diagnostics: Diagnostic[] = [];
  readonly #lineStarts = [0];
  readonly #reported = new Set<string>();
  readonly #counts = { error: 0, warning: 0 };

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.text = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
    for (let at = 0; (at = this.text.indexOf('\n', at) + 1) > 0;) this.#lineStarts.push(at);
  }

  /** The line and column of an offset, both counted from 0. */
  locate(offset: number): [line: number, column: number] {
    const line = firstWhere(this.#lineStarts, (start) => start > offset) - 1;
    return [line, offset - this.#lineStarts[line]];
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
    const [line, column] = this.locate(offset);
    const end = (this.#lineStarts[line + 1] ?? this.text.length + 1) - 1;
    const lineText = this.text.slice(this.#lineStarts[line], end);
    const place = { file: this.path, line: line + 1, column: column + 1, lineText };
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
