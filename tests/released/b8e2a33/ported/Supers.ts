import { Point, Sprite, trace } from 'twips';
import { errorID, hasProperty, Sort, sort, withErrorID } from 'twips/runtime';

export default class Supers extends Sprite {
  constructor() {
    super();
    trace(new Counter().run());
    trace(new Spot().run());
    trace(new Pile().run());
    trace(new Fault().run());
  }
}

class Tally {
  count = 3;
  protected readonly STEP = 1.5;
  action: Function = (n: number): number => {
    n |= 0;
    return (n * 2) | 0;
  };

  get label(): string {
    return 'tally';
  }
}

class Counter extends Tally {
  override get label(): string {
    return 'counter';
  }

  run(): string {
    this.count = (this.count + this.STEP) | 0;
    this.count++;
    return [this.count, this.count, this.action(4), super.label, this.label].join(' ');
  }
}

class Spot extends Point {
  run(): string {
    this.x = 3;
    this.y += 4;
    return [this.x, this.y, super.length].join(' ');
  }
}

class Pile extends Array<any> {
  run(): string {
    super.push(10, 9, 100);
    sort(this, Sort.NUMERIC);
    return [this.length, super.join('<'), hasProperty(this, '2')].join(' ');
  }
}

class Fault extends Error {
  constructor() {
    super('broken');
    withErrorID(this, 7);
  }

  run(): string {
    return this.message + ' ' + errorID(this);
  }
}
