import { ArgumentError, Point, Sprite, trace } from 'twips';
import { asString, Class, int, is, match, replace, stringOf, tryCast, uint } from 'twips/runtime';

export default class Coercions extends Sprite {
  private count = 0;
  private mask32 = 0;
  private ratio = NaN;
  private flag = false;
  private label: string = null;
  private thing: any = null;
  private anything: any;
  private static seed = 12345;
  private _level = 0;

  constructor() {
    super();
    trace(this.count, this.mask32, this.ratio, this.flag, this.label, this.thing, this.anything);
    this.stores();
    this.compounds();
    this.steps();
    this.calls();
    this.untyped();
    this.strings();
    this.tests();
    this.literals();
  }

  private stores(): void {
    let held: number;
    let held2: number;
    let i = (7 / 2) | 0;
    let u = -1 >>> 0;
    let b = Boolean(2);
    let s: string = String(5);
    let n = Number('1.5');
    trace(i, u, b, s + 1, n + 1);
    i = -3.9 | 0;
    u = (4294967296 + 5) >>> 0;
    b = Boolean('');
    s = asString(undefined);
    n = Number(null);
    trace(i, u, b, s, n);
    i = NaN | 0;
    u = Infinity >>> 0;
    b = Boolean(NaN);
    s = asString([1, [2, 3]]);
    n = Number(undefined);
    trace(i, u, b, s, n);
    i = 0xffffffff | 0;
    u = i >>> 0;
    n = Number(true);
    s = null;
    trace(i, u, n, s);
    trace(((i = (held = 2.7) | 0), held), (n = ((i = (held2 = 9.9) | 0), held2)), n);
    const any: any = '12.9';
    i = any | 0;
    u = any >>> 0;
    n = Number(any);
    b = Boolean(any);
    trace(
      i,
      u,
      n,
      b,
      Number('0x1F') | 0,
      Number(''),
      Number('a'),
      -2.5 >>> 0,
      Number(true) | 0,
      Boolean('false'),
      stringOf(null),
    );
    i = Number(b ? 1.5 : '3') | 0;
    trace(i);
    i = (0 || 4.5) | 0;
    b = Boolean(i && 'x');
    trace(i, b);
  }

  private compounds(): void {
    let held3: any;
    let held4: any;
    let held5: any;
    let i = 7;
    let u = 1;
    let n = 1;
    let s = 'a';
    let b = false;
    i = (i / 2) | 0;
    trace(i);
    i = (i * 1.5) | 0;
    trace(i);
    i = (i + 0.9) | 0;
    trace(i);
    i = (i - 0.1) | 0;
    trace(i);
    i = (i % 0) | 0;
    trace(i);
    u = (u - 2) >>> 0;
    trace(u);
    u = (u >> 1) >>> 0;
    trace(u);
    u = 1;
    u = (u << 31) >>> 0;
    trace(u);
    u = (u | 1) >>> 0;
    trace(u);
    u = (u ^ 0xffffffff) >>> 0;
    trace(u);
    i = -1;
    i = (i >>> 0) | 0;
    trace(i);
    const two: any = '2';
    n = Number(n + two);
    trace(n);
    n -= two;
    trace(n);
    s += 1;
    s += null;
    s += true;
    trace(s);
    s = null;
    s ||= 'default';
    trace(s);
    let sum = 0;
    let k = 0;
    for (k = 0; k < 100000; k++) sum = (sum + k) | 0;
    trace(sum);
    let a = 1;
    let c = 1;
    for (k = 0; k < 60; k++) {
      const t = (a + c) | 0;
      a = c;
      c = t;
    }
    trace(c);
    for (k = 0; k < 5; k++) Coercions.seed = (Coercions.seed * 16807) % 2147483647;
    trace(Coercions.seed);
    let hash = 5381;
    for (k = 0; k < 20; k++) hash = ((hash << 5) + hash + k) | 0;
    trace(hash);
    const cells: number[] = [1, 2, 3];
    let at = 0;
    cells[(held3 = at++)] = (cells[held3] + 1.7) | 0;
    cells[(held4 = at++)] = (cells[held4] * 2.6) | 0;
    (held5 = this.next()).level = (held5.level + 2.5) | 0;
    trace(cells, at, this.level);
  }

  private next(): Coercions {
    this.count++;
    return this;
  }

  get level(): number {
    return this._level;
  }

  set level(value: number) {
    this._level = value;
  }

  private steps(): void {
    let i = int.MAX_VALUE;
    i = (i + 1) | 0;
    trace(i);
    trace(((i = (i - 1) | 0) + 1) | 0, i);
    let u = 0;
    u = (u - 1) >>> 0;
    trace(u);
    trace(((u = (u + 1) >>> 0) - 1) >>> 0, u, (((u = (u - 1) >>> 0) + 1) >>> 0) - 1);
    let left = 3;
    const seen: any[] = [];
    while (((left = (left - 1) >>> 0) + 1) >>> 0) seen.push(left);
    trace(seen, left);
    let down = 0;
    for (down = 2; down > 0; down--) seen.push(down);
    trace(seen, down, -int.MIN_VALUE, uint.MAX_VALUE + 1);
  }

  private half = (n: number): number => {
    n |= 0;
    return (n / 2) | 0;
  };

  private show = (
    i: number,
    u: number = -1 >>> 0,
    b: boolean = true,
    s: string = null,
    ...rest: any[]
  ): string => {
    i |= 0;
    u >>>= 0;
    b = Boolean(b);
    s = asString(s);
    return [i, u, b, s, rest.length].join('|');
  };

  private nothing(n: number): number {
    if (n > 0) return n;
    return Number(undefined);
  }

  private calls(): void {
    trace(
      this.half(7.9 | 0),
      this.show(1.5 | 0),
      this.show(-1.5 | 0, 2.5 >>> 0, Boolean(0), String(7), 8, 9),
      this.nothing(0),
    );
    const f: Function = this.half;
    trace(f(9.9), f.call(null, '5'), (this.show as Function).apply(this, [2.2, -2]));
    trace(
      [1.5, 2.5].map((n: number, ...others: any[]): any => {
        n |= 0;
        return n;
      }),
    );
    trace(
      (
        ((b: boolean, s: string): string => {
          b = Boolean(b);
          s = asString(s);
          return typeof b + typeof s;
        }) as any
      )(1, 2),
    );
  }

  private untyped(): void {
    const things: any[] = [new Cell(), { column: 0 }];
    for (let i = 0; i < 2; i++) {
      things[i].column = 2.5;
      things[i].column += 0.75;
      trace(things[i].column);
    }
    things[0].move(3.9, '4');
    things[0].alive = 1;
    things[0].depth = 7.7;
    trace(things[0].column, things[0].alive, things[0].depth);
    const missing: Cell = things[5];
    trace(missing ?? null, missing == null, missing == null, 'is ' + stringOf(missing ?? null));
  }

  private strings(): void {
    trace(
      1 + 2 + '3' + 4 + 5,
      Number('6') * Number('7'),
      Number('8') - 1,
      Number(true) + Number(true),
      Number(null) + 1,
      ([1] as any) + [2],
      1 / 0,
      -1 / 0,
      0.1 + 0.2,
      1e21,
      1e-7,
    );
    trace(
      (255).toString(16),
      Math.trunc(255.9).toString(16),
      (1.005).toFixed(1),
      (1234.561).toPrecision(6),
      parseInt('12px'),
      parseFloat('.5e1'),
    );
    trace(
      {},
      new Cell(),
      Cell,
      Sprite,
      this.half,
      [new Cell(), null, undefined, [{}]],
      '' + stringOf(new Cell()),
      stringOf(new Cell()),
      new Sprite().toString(),
    );
    trace(new Point(1, 2), new Error('e'), new RangeError('r'), new ArgumentError('a'), /a.b/gi);
    trace(
      'a,b'.split(','),
      'abc'.substr(-2),
      'abc'.charAt(1.9),
      replace('a-b', '-', '$&$&'),
      match('abc', /x/g),
      match('abc', /x/g) == null,
      match('abc', /x/),
    );
  }

  private tests(): void {
    const values: any[] = [1, -1, 1.5, '1', true, null, undefined, [], {}, this.half, Cell, NaN];
    for (const v of values) {
      trace(
        is(v, int),
        is(v, uint),
        is(v, Number),
        is(v, String),
        is(v, Boolean),
        is(v, Object),
        Array.isArray(v),
        is(v, Function),
        is(v, Class),
        tryCast<number>(v, int),
        tryCast<string>(v, String),
      );
    }
    const n = Number(tryCast<number>(1.5, int));
    trace(n, typeof values, typeof this.half, 'object');
    trace(
      (1 as any) == '1',
      (1 as any) === 1.0,
      null == undefined,
      null === undefined,
      ('' as any) == 0,
      (this.flag as any) == 0,
      'a' < 'b',
      Number('10') < 9,
    );
  }

  private literals(): void {
    trace(10, 0x10, 0.5, 5, 1e3, "it's", 'ABq', '}{', '/*', /[/{]}/.source, 4 / 2 / 1);
    trace(
      -(-1),
      -(-1),
      1 - -1,
      -(1 + 2),
      ~5,
      !0,
      (this.next(), 2),
      2 * (3 + 4),
      2 - (3 - 4),
      typeof typeof 1,
      void 0,
    );
  }
}

class Cell {
  #column = 0;
  get column(): number {
    return this.#column;
  }
  set column(value: number) {
    this.#column = value | 0;
  }
  #alive = false;
  get alive(): boolean {
    return this.#alive;
  }
  set alive(value: boolean) {
    this.#alive = Boolean(value);
  }
  private _depth = 0;

  get depth(): number {
    return this._depth;
  }

  set depth(value: number) {
    value >>>= 0;
    this._depth = value;
  }

  move(dx: number, dy: number): void {
    dx |= 0;
    dy = Number(dy);
    this.column = (this.column + dx) | 0;
    trace('moved', dx, dy + 1);
  }
}
