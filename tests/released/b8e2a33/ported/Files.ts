import { Sprite, trace } from 'twips';
import { asString } from 'twips/runtime';
import Palette from './statics/Palette.js';
import Units from './statics/Units.js';
import Swatch from './statics/Swatch.js';
import feed from './zoo/feed.js';
import { Animal } from './zoo/Animal.cycle.js';

export default class Files extends Sprite {
  static readonly SCALE = 2;

  constructor() {
    super();
    trace(Palette.DEFAULT.describe(), Palette.NAMES, Units.BASE, Swatch.made);
    for (const item of ['cat', 'dog'] as any[]) {
      const kind = asString(item);
      const animal: Animal = Animal.create(kind);
      trace(animal.speak(), animal.legs, feed(animal, 2.5 | 0), animal.secret);
    }
  }
}
