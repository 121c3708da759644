import { describeMachine } from './machine.js';
import { Trial } from './trial.js';

const harness = { describeMachine, open: Trial.open };

declare global {
  var twipsBench: typeof harness;
}

/** Makes this page one in which a driver can run a trial. */
export function offerHarness(): void {
  globalThis.twipsBench = harness;
}
