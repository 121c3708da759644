import { type Gains, UNCHANGED } from './sound-transform.js';
import type { Pcm } from './pcm.js';

/** Anything that is sounding. */
export interface MixerInput {
  /** Adds its latest samples to all of `mix`, as they sound after `after`. */
  addTo?(mix: Pcm, after: Gains): void;
  /** Takes note of `mixer.gains`. */
  applyGains(): void;
  stop(): void;
}

/** As in Flash, there is one mixer for all that a page plays. */
export const mixer = {
  gains: UNCHANGED,
  inputs: /* @__PURE__ */ new Set<MixerInput>(),
};
