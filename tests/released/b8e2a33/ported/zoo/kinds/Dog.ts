import { Animal } from '../Animal.cycle.js';

export default class Dog extends Animal {
  override speak(): string {
    return 'woof';
  }
}
