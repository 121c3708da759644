import { styleText } from 'node:util';

type Style = Parameters<typeof styleText>[0];

/** How many of a program's notes are printed. A frame loop can log thousands. */
const MAX_NOTES = 20;

/** A file's name or a trace must not be able to move the cursor or retitle the window. */
function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\t\n]/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}

/** Writes a line: to standard error if it is `red`, and styled only for a person at a terminal. */
export function print(text: string, style?: Style): void {
  const stream = style === 'red' ? process.stderr : process.stdout;
  const line = printable(text);
  stream.write(`${style && stream.isTTY && stream.hasColors() ? styleText(style, line) : line}\n`);
}

export function indented(text: string): string {
  return text.replace(/^/gm, '    ');
}

export function printNotes(notes: string[]): void {
  const distinct = [...new Set(notes)];
  for (const note of distinct.slice(0, MAX_NOTES)) print(indented(note), 'yellow');
  if (distinct.length > MAX_NOTES) print(indented(`… and ${distinct.length - MAX_NOTES} more`));
}

/** `[ 3/12] `, or nothing for a lone file. */
export function progress(index: number, total: number): string {
  return total > 1 ? `[${String(index + 1).padStart(String(total).length)}/${total}] ` : '';
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
