import type Animal from './Animal.js';

export default function feed(animal: Animal, portions: number): number {
  return (animal.legs * portions) | 0;
}
