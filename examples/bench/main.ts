import { TRIAL_FRAME } from './frame-driver.js';

// The page opens itself in a frame for each trial.
if (window.name === TRIAL_FRAME) {
  void import('../../bench/harness/harness.js').then(({ offerHarness }) => {
    offerHarness();
    frameElement!.dispatchEvent(new Event('ready'));
  });
} else {
  void import('./controls.js').then(({ start }) => start());
}
