/** A small program is ported before there is anything to say. */
const SILENT_MILLISECONDS = 2000;

/**
 * Gives a function to call for each file that the porter takes up. Every so often it writes a line
 * to standard error, at once, since the porter leaves the event loop no turn.
 */
export function progressMeter(): (verb: string, done: number, total?: number) => void {
  let last = performance.now();
  return (verb, done, total) => {
    if (performance.now() - last < SILENT_MILLISECONDS) return;
    last = performance.now();
    process.stderr.write(`${verb} ${done}${total ? ` of ${total}` : ''} ActionScript files…\n`);
  };
}
