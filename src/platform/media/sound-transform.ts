/** The numbers of a `SoundTransform`. All but `volume` make a 2×2 matrix from input to speaker. */
export interface Gains {
  readonly volume: number;
  readonly leftToLeft: number;
  readonly leftToRight: number;
  readonly rightToLeft: number;
  readonly rightToRight: number;
}

/**
 * Volume and panning. Changing one does nothing until it is assigned to a `soundTransform`.
 * @flash flash.media
 */
export class SoundTransform {
  /** From 0 for silence to 1 for the sound as it is. */
  volume: number;
  /** How much of the left input goes to the left speaker. */
  leftToLeft: number = 1;
  /** How much of the left input goes to the right speaker. */
  leftToRight: number = 0;
  /** How much of the right input goes to the left speaker. */
  rightToLeft: number = 0;
  /** How much of the right input goes to the right speaker. */
  rightToRight: number = 1;

  constructor(vol: number = 1, panning: number = 0) {
    this.volume = vol;
    this.pan = panning;
  }

  /** From -1 for left to 1 for right, at constant power. It reads 0 if the sides are mixed. */
  get pan(): number {
    return this.leftToRight === 0 && this.rightToLeft === 0 ? 1 - this.leftToLeft ** 2 : 0;
  }
  set pan(value: number) {
    this.leftToLeft = Math.sqrt(1 - value);
    this.rightToRight = Math.sqrt(1 + value);
    this.leftToRight = this.rightToLeft = 0;
  }
}

export const UNCHANGED: Gains = {
  volume: 1,
  leftToLeft: 1,
  leftToRight: 0,
  rightToLeft: 0,
  rightToRight: 1,
};

/** What Flash keeps of a transform that is assigned: whole hundredths. */
export function gainsOf(transform: SoundTransform): Gains {
  const kept = (gain: number): number => ((gain * 100) | 0) / 100;
  return {
    volume: kept(transform.volume),
    leftToLeft: kept(transform.leftToLeft),
    leftToRight: kept(transform.leftToRight),
    rightToLeft: kept(transform.rightToLeft),
    rightToRight: kept(transform.rightToRight),
  };
}

export function transformOf(gains: Gains): SoundTransform {
  return Object.assign(new SoundTransform(), gains);
}

/** The gains of passing through `first` and then `second`. */
export function chain(first: Gains, second: Gains): Gains {
  return {
    volume: first.volume * second.volume,
    leftToLeft: first.leftToLeft * second.leftToLeft + first.leftToRight * second.rightToLeft,
    leftToRight: first.leftToLeft * second.leftToRight + first.leftToRight * second.rightToRight,
    rightToLeft: first.rightToLeft * second.leftToLeft + first.rightToRight * second.rightToLeft,
    rightToRight: first.rightToLeft * second.leftToRight + first.rightToRight * second.rightToRight,
  };
}
