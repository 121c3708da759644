/** Which of a pixel's 4×4 samples count. */
export interface Quality {
  readonly samplesAcross: 1 | 2 | 4;
  /** For each row of samples, a mask over four pixels. */
  readonly sampleMask: readonly number[];
}

const LOW: Quality = { samplesAcross: 1, sampleMask: [0, 0x2222, 0, 0] };
const MEDIUM: Quality = { samplesAcross: 2, sampleMask: [0x5555, 0, 0x5555, 0] };
const HIGH: Quality = { samplesAcross: 4, sampleMask: [0xffff, 0xffff, 0xffff, 0xffff] };

/** Takes a lower-case `StageQuality`. All above medium are 4×4. */
export function qualityNamed(name: string): Quality {
  return name === 'low' ? LOW : name === 'medium' ? MEDIUM : HIGH;
}
