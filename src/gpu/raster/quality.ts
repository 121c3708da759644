/** Which of a pixel's 4×4 samples count. */
export interface Quality {
  readonly samplesAcross: 1 | 2 | 4;
  /** A `Mask` of entry.wgsl. */
  readonly sampleMask: readonly number[];
}

const LOW: Quality = { samplesAcross: 1, sampleMask: [0, 0x22222222, 0, 0] };
const MEDIUM: Quality = { samplesAcross: 2, sampleMask: [0x55555555, 0, 0x55555555, 0] };
const HIGH: Quality = { samplesAcross: 4, sampleMask: [-1, -1, -1, -1] };

/** Takes a lower-case `StageQuality`. All above medium are 4×4. */
export function qualityNamed(name: string): Quality {
  return name === 'low' ? LOW : name === 'medium' ? MEDIUM : HIGH;
}
