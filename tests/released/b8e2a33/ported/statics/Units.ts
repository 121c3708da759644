import { lazyStatics } from 'twips/runtime';
import Files from '../Files.js';

export default class Units {
  declare static BASE: number;

  static {
    lazyStatics(this, { BASE: NaN }, () => {
      Units.BASE = Math.sqrt(16) * Files.SCALE;
    });
  }
}
