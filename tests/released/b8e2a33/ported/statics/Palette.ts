import { lazyStatics } from 'twips/runtime';
import Swatch from './Swatch.js';

export default class Palette {
  declare static NAMES: any[];
  declare static DEFAULT: Swatch;

  static {
    lazyStatics(this, { NAMES: null, DEFAULT: null }, () => {
      Palette.NAMES = ['red', 'green'];
      Palette.DEFAULT = new Swatch(1);
    });
  }
}
