/** The numbers of `SoundMixer.computeSpectrum`, by the rules that Ruffle's authors found in Flash. */

/** How many samples are looked at. */
export const WINDOW = 512;
/** How many values describe one side. */
const VALUES = 256;
/** The length of the Fourier transform. The window is padded to it with zeros. */
const PERIOD = 2048;

let cosines: Float64Array | undefined;

/** The real part of one bin of the discrete Fourier transform, on a logarithmic scale. */
function level(samples: Float32Array, bin: number): number {
  cosines ??= Float64Array.from({ length: PERIOD }, (_, i) => Math.cos((2 * Math.PI * i) / PERIOD));
  let sum = 0;
  for (let at = 0; at < WINDOW; at++) sum += samples[at] * cosines[(at * bin) & (PERIOD - 1)];
  return Math.max(0, Math.log(Math.abs(sum))) / 4;
}

/** With no `stretch`, every second sample or bin is taken. From 3 on, each is repeated. */
export function spectrumOf(
  samples: Float32Array,
  asFrequencies: boolean,
  stretch: number,
): number[] {
  return Array.from({ length: VALUES }, (_, index) => {
    const at = stretch === 0 ? 2 * index : Math.floor(index / Math.max(1, stretch - 1));
    return asFrequencies ? level(samples, at) : samples[at];
  });
}
