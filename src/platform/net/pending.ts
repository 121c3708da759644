const inFlight = new Set<Promise<unknown>>();

/** Counts `load` as in flight until it settles, which is after its last event. */
export function trackLoad(load: Promise<unknown>): void {
  const tracked = load.finally(() => inFlight.delete(tracked));
  inFlight.add(tracked);
}

/** Resolves when no load is in flight, counting those that listeners start in the meantime. */
export async function pendingLoads(): Promise<void> {
  while (inFlight.size > 0) await Promise.allSettled(inFlight);
}
