// The script of the page that the command line opens for each trial.
import { offerHarness } from './harness.js';

offerHarness();
