import { type int, nonNull } from '../../lang/index.js';
import type { ByteArray } from '../utils/byte-array.js';
import { mixer } from './mixer.js';
import { silence } from './pcm.js';
import { gainsOf, type SoundTransform, transformOf } from './sound-transform.js';
import { spectrumOf, WINDOW } from './spectrum.js';

/**
 * All sounds together.
 * @flash flash.media
 */
export class SoundMixer {
  /** Kept, to no effect: it is for the sound of a timeline. */
  static bufferTime: int = 5;

  /** A copy of the volume and panning that apply after each sound's own. Assign one to change them. */
  static get soundTransform(): SoundTransform {
    return transformOf(mixer.gains);
  }
  static set soundTransform(value: SoundTransform) {
    mixer.gains = gainsOf(nonNull(value, 'sndTransform'));
    for (const input of mixer.inputs) input.applyGains();
  }

  /**
   * Fills `outputArray` with 256 floats for the left side and 256 for the right: the wave that is
   * sounding now, from -1 to 1, or with `FFTMode` the strength of each 43 Hz, from 0 to about 1.4.
   */
  static computeSpectrum(
    outputArray: ByteArray,
    FFTMode: boolean = false,
    stretchFactor: int = 0,
  ): void {
    nonNull(outputArray, 'outputArray').length = 0;
    const mix = silence(WINDOW);
    for (const input of mixer.inputs) input.addTo?.(mix, mixer.gains);
    for (const side of [mix.left, mix.right]) {
      const clipped = side.map((sample) => Math.max(-1, Math.min(sample, 1)));
      for (const value of spectrumOf(clipped, FFTMode, stretchFactor))
        outputArray.writeFloat(value);
    }
    outputArray.position = 0;
  }

  /** Stops every sound. */
  static stopAll(): void {
    for (const input of [...mixer.inputs]) input.stop();
  }

  /** Always false: a sound that could be loaded can be read. */
  static areSoundsInaccessible(): boolean {
    return false;
  }
}
