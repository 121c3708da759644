// The script of a trial's page: it offers the harness to whoever opened the page.
import { describeMachine } from './machine.js';
import { Trial } from './trial.js';

const harness = { describeMachine, open: Trial.open };

declare global {
  var twipsBench: typeof harness;
}

globalThis.twipsBench = harness;
