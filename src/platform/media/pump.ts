import { schedule } from '../utils/time.js';

/** Milliseconds between the times at which sound and video catch up with the clock. */
const INTERVAL = 10;

/** Calls `pump` until the stage ends or the returned function is called, and then `stopped`. */
export function startPump(pump: () => void, stopped: () => void): () => void {
  return schedule(pump, INTERVAL, stopped);
}
