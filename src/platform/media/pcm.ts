/** Flash mixes all sound at this many samples a second. */
export const SAMPLE_RATE = 44_100;
export const SAMPLES_PER_MILLISECOND = SAMPLE_RATE / 1000;

/** Stereo samples at `SAMPLE_RATE`, from -1 to 1. The two sides are equally long. */
export interface Pcm {
  readonly left: Float32Array<ArrayBuffer>;
  readonly right: Float32Array<ArrayBuffer>;
}

export function silence(length: number): Pcm {
  return { left: new Float32Array(length), right: new Float32Array(length) };
}

/** A part of `pcm` that shares its memory. */
export function excerpt({ left, right }: Pcm, start: number, end: number): Pcm {
  return { left: left.subarray(start, end), right: right.subarray(start, end) };
}

/** The page's clock, in samples. It is looked up late, so that a virtual one can stand in. */
export function sampleClock(): number {
  return Math.round(performance.now() * SAMPLES_PER_MILLISECOND);
}

/** Changes the rate of samples by linear interpolation. `step` old ones make a new one. */
export function resample(samples: Float32Array, step: number): Float32Array<ArrayBuffer> {
  return Float32Array.from({ length: Math.floor(samples.length / step) }, (_, index) => {
    const before = Math.floor(index * step);
    const after = Math.min(before + 1, samples.length - 1);
    return samples[before] + (samples[after] - samples[before]) * (index * step - before);
  });
}

export function peakOf(samples: Float32Array): number {
  return samples.reduce((peak, sample) => Math.max(peak, Math.abs(sample)), 0);
}

/** Decodes any file that the browser can. It needs no speakers, and no permission to use them. */
export async function decodeSound(bytes: Uint8Array<ArrayBuffer>): Promise<Pcm> {
  if (typeof OfflineAudioContext === 'undefined') throw new Error('there is no Web Audio here');
  // Decoding takes the buffer away, so it gets a copy.
  const sound = await new OfflineAudioContext(2, 1, SAMPLE_RATE)
    .decodeAudioData(bytes.slice().buffer)
    .catch((cause) => {
      throw new Error('not a sound that this browser can decode', { cause });
    });
  const left = sound.getChannelData(0);
  return { left, right: sound.numberOfChannels > 1 ? sound.getChannelData(1) : left };
}
