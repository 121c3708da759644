import { afterSuper, asString, beforeSuper } from 'twips/runtime';
import { Animal } from '../Animal.cycle.js';

export default class Cat extends Animal {
  declare private sounds: any[];

  override speak(): string {
    return asString(this.sounds.shift());
  }

  constructor() {
    const early = beforeSuper(new.target, Cat, { sounds: null });
    early.sounds = ['mew', 'purr'];
    super();
    afterSuper(this);
  }
}
