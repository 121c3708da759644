type TraceSink = (line: string) => void;

let sink: TraceSink = (line) => console.log(line);

/** Sends traces somewhere other than the console. */
export function setTraceSink(next: TraceSink): void {
  sink = next;
}

/**
 * Prints its arguments on one line of the console, separated by spaces.
 * @flash toplevel
 */
export function trace(...values: unknown[]): void {
  sink(values.map(String).join(' '));
}
