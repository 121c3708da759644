import { lazyStatics } from 'twips/runtime';
import Units from './Units.js';
import Palette from './Palette.js';

export default class Swatch {
  static made = 0;
  declare private static SIDE: number;
  private index = 0;

  constructor(index: number) {
    this.index = index;
    Swatch.made++;
  }

  describe(): string {
    return Palette.NAMES[this.index] + ' ' + Swatch.SIDE;
  }

  static {
    lazyStatics(this, { SIDE: NaN }, () => {
      Swatch.SIDE = Units.BASE * 2;
    });
  }
}
