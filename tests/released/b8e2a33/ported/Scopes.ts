import {
  BitmapData,
  DisplayObject,
  Event,
  EventDispatcher,
  Point,
  Shape,
  Sprite,
  trace,
} from 'twips';
import {
  asString,
  bind as bind2,
  bindProperty,
  cast,
  errorID,
  is,
  tryCast,
  withErrorID,
} from 'twips/runtime';

let n = 0;

export default class Scopes extends Sprite {
  private total = 10;
  private later: Function = (): number => (this.total * 2) | 0;

  constructor() {
    super();
    this.hoisting();
    this.closures();
    this.labels();
    this.withs();
    this.errors();
    this.listeners();
    this.switches();
    trace(this.count(1, 2, 3), this.later(), fileLevel(2), WIDTH, log.length);
  }

  private hoisting(): void {
    let early = 0;
    let self = 0;
    let total = 0;
    let early2: string = null;
    trace(early, early2, inner());
    early = 5;
    early2 = 'x';
    function inner(): string {
      return 'inner ' + early + ' ' + total;
    }
    trace(inner());
    let i = 0;
    let kept = 0;
    let fresh = 0;
    for (i = 0; i < 3; i++) {
      kept = (kept + i) | 0;
      fresh = 0;
      fresh = (fresh + i) | 0;
    }
    trace(i, kept, fresh);
    let j = 0;
    let k = 0;
    for (j = 0, k = 5; j < 2; j++) k--;
    for (j = 10; j < 12; j++) {}
    trace(k);
    let never = NaN;
    if (total > 100) {
      never = 1;
    }
    trace(never);
    self = self + 1;
    const let_ = 2;
    const yield_ = 3;
    const bind = 4;
    trace(self, let_, yield_, bind);
    if (self) {
    }
    trace(nested());
    total = 1;
    trace(total, this.total);
    function nested(): number {
      return self + let_;
    }
  }

  private closures(): void {
    const self2 = this;
    const list: any[] = [];
    let i = 0;
    let square = 0;
    for (i = 0; i < 3; i++) {
      square = (i * i) | 0;
      list.push((): string => i + ':' + square + ':' + this.total);
    }
    for (const f of list as Function[]) trace(f());
    const fact: Function = function self(n: number): number {
      n |= 0;
      return (n < 2 ? 1 : n * self(n - 1)) | 0;
    };
    trace(fact(5));
    const o: any = {
      total: 3,
      tell: function (this: any): string {
        return this.total + '/' + self2.total;
      },
    };
    trace(o.tell());
    const counter: Function = ((): Function => {
      let n = 0;
      return (): number => ++n;
    })();
    counter();
    trace(counter());
    const add = (n: number): void => {
      this.total = (this.total + n) | 0;
    };
    [1, 2].forEach((n: any, index: number, all: any[]): void => {
      add(n | 0);
    });
    trace(this.total);
  }

  private count(...numbers: any[]): number {
    return ((this.sum as Function).apply(this, numbers) + numbers.length) | 0;
  }

  private sum(a: number = 0, b: number = 0, c: number = 0, ..._more: any[]): number {
    let result = 0;
    for (let i = 0; i < arguments.length; i++) result = (result + arguments[i]) | 0;
    return (result + [...arguments].slice(1).length) | 0;
  }

  private labels(): void {
    let out = '';
    let x = 0;
    outer: for (let y = 0; y < 3; y++) {
      for (x = 0; x < 3; x++) {
        if (x === 2) continue outer;
        if (y === 2) break outer;
        out += x + '' + y + ' ';
      }
    }
    block: {
      out += 'in';
      if (out) break block;
      out += 'never';
    }
    do out += '!';
    while (out.length < 16);
    trace(out, this.x, x);
  }

  private withs(): void {
    const p = new Point(1, 2);
    const z = 9;
    p.x += 10;
    p.y = z;
    p.offset(1, 1);
    trace(p.length > 0, p.x, this.total);
    trace(p, this.x);
    const o: any = { x: 5, extra: 'e', z: 1 };
    (('x' in o ? o : this) as any).x = 6;
    (('y' in o ? o : this) as any).y = 7;
    trace(o.extra, ('z' in o ? o['z'] : z) as any, Math.abs(-(('x' in o ? o : this) as any).x));
    trace(o.x, o.y, this.x, this.y);
    {
      const target = this.addChild(new Shape());
      target.name = 'shape';
      {
        const graphics = target.graphics;
        graphics.beginFill(0);
        graphics.drawRect(0, 0, 30, 20);
      }
      trace(target.name, target.width);
    }
    {
      const target = this.getChildAt(0);
      (('graphics' in (target as any) ? target : this) as any).graphics.drawRect(0, 0, 50, 20);
    }
    trace(this.getChildAt(0).width);
    {
      trace(Math.floor(Math.PI), Math.max(1, 2));
    }
  }

  private errors(): void {
    for (const thrown of [
      new RangeError('r'),
      new Custom('c', 7),
      withErrorID(new Error('e'), 3),
      'text',
      4,
    ] as any[]) {
      try {
        throw thrown;
      } catch (error: any) {
        if (error instanceof RangeError) {
          const e = error;
          trace('range', e.message, e.name);
        } else if (error instanceof Custom) {
          const c = error;
          trace('custom', c.message, errorID(c), c.name, c);
        } else if (error instanceof Error) {
          const e = error;
          trace('error', errorID(e));
        } else if (is(error, String)) {
          const s = error;
          trace('string', s);
        } else {
          const other = error;
          trace('other', other);
        }
      } finally {
        this.total++;
      }
    }
    try {
      try {
        throw new TypeError('t');
      } catch (e: any) {
        if (!(e instanceof RangeError)) throw e;
        trace('wrong');
      }
    } catch (e: any) {
      if (!(e instanceof Error)) throw e;
      trace('passed on', is(e, TypeError));
    }
    try {
      let none: Sprite = null;
      none.x = 1;
    } catch (e: any) {
      if (!(e instanceof TypeError)) throw e;
      trace(errorID(e));
    }
    try {
      cast(this.getChildAt(0), Sprite);
    } catch (e: any) {
      if (!(e instanceof TypeError)) throw e;
      trace(errorID(e));
    }
    try {
      this.getChildAt(9);
    } catch (e: any) {
      if (!(e instanceof RangeError)) throw e;
      trace(errorID(e));
    }
    trace(
      tryCast(this.getChildAt(0), Sprite),
      cast(null, Sprite),
      is(this.getChildAt(0), ['IBitmapDrawable', BitmapData, DisplayObject]),
      is(this, ['IEventDispatcher', EventDispatcher]),
      is({}, ['IEventDispatcher', EventDispatcher]),
    );
  }

  private onPing = (e: Event): void => {
    trace('private', this.total);
    this.removeEventListener(e.type, this.onPing);
  };

  onPong(e: Event): void {
    trace('public', this.total);
    e.currentTarget.removeEventListener(e.type, bind2(this, this.onPong));
  }

  private static onStatic(e: Event): void {
    trace('static');
  }

  private listeners(): void {
    const self2 = this;
    let held: any;
    let held2: any;
    this.addEventListener('a', this.onPing);
    this.addEventListener('a', this.onPing);
    this.addEventListener('a', bind2(this, this.onPong));
    this.addEventListener('a', bindProperty(this, 'onPong'));
    this.addEventListener('a', Scopes.onStatic);
    this.addEventListener('a', function callee(e: Event): void {
      trace('once', self2.total);
      self2.removeEventListener('a', callee);
    });
    const untyped: any = new Listener('other');
    this.addEventListener('a', bindProperty(untyped, 'hear'));
    this.dispatchEvent(new Event('a'));
    this.removeEventListener('a', Scopes.onStatic);
    this.removeEventListener('a', bind2((held = cast(untyped, Listener)), held.hear));
    trace(
      this.hasEventListener('a'),
      bind2(this, this.onPong) === bind2(this, this.onPong),
      bindProperty(untyped, 'hear') == bind2((held2 = new Listener('')), held2.hear),
    );
    const draw: Function = bind2(this.graphics, this.graphics.drawRect);
    this.graphics.beginFill(0);
    draw(0, 0, 80, 5);
    trace(this.width);
  }

  private switches(): void {
    for (let i = 0; i < 4; i++) {
      switch (i) {
        case 0: {
          const word = 'zero';
          trace(word);
        }
        case 1: {
          const word = 'falls';
          trace(word);
          break;
        }
        default:
          trace('default');
        case 3: {
          trace('three');
        }
      }
    }
  }
}

const WIDTH = (465 / 2) | 0;

function fileLevel(times: number): string {
  log.push(times);
  return asString(log[0].name + n);
}

class Listener {
  name: string = null;

  constructor(name: string) {
    this.name = name;
  }

  hear(e: Event): void {
    trace(this.name, 'heard', WIDTH);
  }
}

class Custom extends Error {
  constructor(message: string, id: number) {
    super('custom ' + message);
    withErrorID(this, id);
  }
}

const log: any[] = [new Listener('first')];
for (n = 0; n < 2; n++) log.push(n);
