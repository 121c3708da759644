/**
 * The life of one stage. Timers and frame listeners belong to no stage in Flash, where there is
 * only one. Here they belong to the stage whose code started them, and end with it.
 */
export class Realm {
  ended = false;
  /** Whether a listener has asked for a picture before the next frame. */
  wantsRedraw = false;
  /** Offers an uncaught error to the program. Returns whether it is still to be reported. */
  intercept: ((error: unknown) => boolean) | null = null;
  /** What to do when it ends. */
  readonly cleanups = new Set<() => void>();

  end(): void {
    this.ended = true;
    for (const cleanup of this.cleanups) cleanup();
    this.cleanups.clear();
    this.intercept = null;
  }
}

let current: Realm | null = null;

/** The realm whose program, frame, input or timer is running now. */
export function currentRealm(): Realm | null {
  return current;
}

export function requestRedraw(): void {
  if (current) current.wantsRedraw = true;
}

export function within<T>(realm: Realm | null, work: () => T): T {
  const outer = current;
  current = realm;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Reports an error as uncaught without unwinding the caller. */
export function reportUncaught(error: unknown): void {
  // Outside the realm, so that an error in the program's own handler is not offered to it again.
  const intercept = current?.intercept;
  if (intercept && !within(null, () => intercept(error))) return;
  // From an empty stack: after an overflow the page's own error listeners would have no room to run.
  queueMicrotask(() => {
    if (typeof reportError !== 'function') throw error;
    reportError(error);
  });
}
