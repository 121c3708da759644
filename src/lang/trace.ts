import { stringOf } from './string-of.js';

type TraceSink = (line: string) => void;

let sink: TraceSink = (line) => console.log(line);

/** Sends traces somewhere other than the console. */
export function setTraceSink(next: TraceSink): void {
  sink = next;
}

/**
 * Prints its arguments as Flash words them, on one line of the console and separated by spaces.
 * @flash toplevel
 */
export function trace(...values: unknown[]): void {
  const text = values.map((value) => stringOf(value)).join(' ');
  // Flash's log breaks a line at a carriage return, and leaves out NUL.
  sink(text.replaceAll('\r', '\n').replaceAll('\0', ''));
}
