import { trace } from 'twips';
import { Cat, Dog } from './Animal.cycle.js';

export default class Animal {
  legs = 4;
  secret = 'hidden';

  static create(kind: string): Animal {
    return kind === 'cat' ? new Cat() : new Dog();
  }

  constructor() {
    trace(this.speak());
  }

  speak(): string {
    return '...';
  }
}
