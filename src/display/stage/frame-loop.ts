/** How early a frame may run, in milliseconds, so that jitter does not cost it a whole refresh. */
const SLACK = 3;

/** Picks the refreshes of the screen on which frames run, so that they average a given rate. */
export class Pacer {
  #last: number | null = null;

  isDue(now: number, frameRate: number): boolean {
    const interval = 1000 / frameRate;
    const lateness = this.#last === null ? interval : now - this.#last - interval;
    if (lateness < -Math.min(SLACK, interval / 2)) return false;
    // Frames that were missed are dropped, not hurried through.
    this.#last = lateness < interval ? now - lateness : now;
    return true;
  }
}

/** Calls `step` at every refresh of the screen until the returned function is called. */
export function onEveryRefresh(step: (now: number) => void): () => void {
  const refresh = (now: number): void => {
    // Asked for first, so that a step that throws does not end the loop.
    request = requestAnimationFrame(refresh);
    step(now);
  };
  let request = requestAnimationFrame(refresh);
  return () => cancelAnimationFrame(request);
}
