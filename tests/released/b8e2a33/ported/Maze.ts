import { type Graphics, MovieClip, Point, Sprite, trace } from 'twips';
import { asString, cast, type Class, int, namesOf, valuesOf, vector } from 'twips/runtime';

export default class Maze extends Sprite {
  constructor() {
    super();
    main = this;
    initialize();
  }
}

const SIZE = 12;
const CELL = 400 / SIZE;
const DIRS: any[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
let main: Sprite = null;
let g: Graphics = null;
let map: Cell[][] = null;
let seed = 7;
const actors: Actor[] = [];
const sin: Function = Math.sin;
const cos: Function = Math.cos;
const abs: Function = Math.abs;
const PI = Math.PI;

function rnd(n: number): number {
  seed = (seed * 1103515245 + 12345) & 0x7fffffff;
  return ((seed >> 8) % n) | 0;
}

function initialize(): void {
  g = main.graphics;
  map = vector<Cell[]>(SIZE, null, true);
  let y = 0;
  let x = 0;
  for (y = 0; y < SIZE; y++) {
    map[y] = vector<Cell>(SIZE, null);
    for (x = 0; x < SIZE; x++) map[y][x] = new Cell(x, y);
  }
  const stack: any[] = [map[0][0]];
  let c: Cell = null;
  while ((c = stack[stack.length - 1])) {
    c.seen = true;
    const open: any[] = DIRS.filter((d: any[], ...a: any[]): boolean => {
      const n: Cell = at((c.x + d[0]) | 0, (c.y + d[1]) | 0);
      return Boolean(n && !n.seen);
    });
    if (!open.length) {
      stack.pop();
      continue;
    }
    const d: any[] = open[rnd(open.length)];
    const k = DIRS.indexOf(d) >>> 0;
    const n: Cell = at((c.x + d[0]) | 0, (c.y + d[1]) | 0);
    c.walls = (c.walls & ~(1 << k)) >>> 0;
    n.walls = (n.walls & ~(1 << ((k + 2) % 4))) >>> 0;
    stack.push(n);
  }
  for (const row of map ?? []) {
    for (c of row ?? []) c.draw();
  }
  for (const kind of [Walker, Spinner, Walker] as Class[]) actors.push(new kind());
  let t = 0;
  let i = 0;
  for (t = 0; t < 30; t++) {
    for (i = actors.length - 1; i >= 0; i--) {
      if (!actors[i].update()) actors.splice(i--, 1);
    }
  }
  actors.forEach((a: Actor, i: number, v: any): void => {
    a.draw(g);
    trace(a, a.pos.x.toFixed(2), a instanceof Spinner ? cast(a, Spinner).turns : '-');
  });
  trace(
    x,
    y,
    t,
    Actor.count,
    origin.add(new Vec(1, 2)),
    origin.length,
    Tween.to({ a: 1 }, { a: 5 }, 0.5).a,
  );
  const mc = new MovieClip();
  (mc as any).onDone = function (this: any): void {
    trace('done', this == mc);
  };
  (mc as any).onDone();
  (mc as any)['n' + 1] = 3;
  trace((mc as any).n1);
  const names: any = {};
  for (i = 0; i < 6; i++) names[i % 2 ? 'odd' : 'even'] = (names[i % 2 ? 'odd' : 'even'] || 0) + i;
  trace(names.odd, names.even);
  const s = 'a1,b22,c333';
  let total = 0;
  for (const item of valuesOf(s.split(','))) {
    const part = asString(item);
    total = Number(total + part.substring(1)) | 0;
  }
  trace(
    total,
    s.length > 3,
    (s.split(',')[1] as any).length,
    !s,
    +Number('3') + 1,
    Number(s.charAt(0)) * 1,
  );
  const list: any[] = [3, 1, 2];
  list.length = 2;
  list[list.length] = 9;
  trace(
    list.concat([4], 5),
    (Math.max as Function).apply(Math, list),
    (list.push as Function).apply(list, [7, 8]),
    list.indexOf(9) !== -1,
  );
  const u = 5;
  trace(
    u - 6,
    (u - 6) >>> 0,
    (u / 2) | 0,
    -7 % 3,
    (7 / 0) | 0,
    1 << 31,
    u > -1,
    0.1 * 3,
    100 / 3,
    1e20 * 10,
    -0,
    Math.round(-2.5),
    int.MIN_VALUE.toString(16),
  );
}

function at(x: number, y: number): Cell {
  return x < 0 || y < 0 || x >= SIZE || y >= SIZE ? null : map[y][x];
}

class Cell {
  x = 0;
  y = 0;
  walls = 15;
  seen = false;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }

  draw(): void {
    const X = this.x * CELL + origin.x;
    const Y = this.y * CELL;
    g.lineStyle(3, 0x224466);
    if (this.walls & 1) {
      g.moveTo(X + CELL, Y);
      g.lineTo(X + CELL, Y + CELL);
    }
    if (this.walls & 2) {
      g.moveTo(X, Y + CELL);
      g.lineTo(X + CELL, Y + CELL);
    }
    g.lineStyle();
  }
}

class Vec extends Point {
  constructor(x: number = 0, y: number = 0) {
    super(x, y);
  }

  scale(k: number): Vec {
    this.x *= k;
    this.y *= k;
    return this;
  }
}

class Actor {
  static count = 0;
  pos = new Vec(200, 200);
  protected age = 0;
  protected color = 0xff0000;
  protected id = Actor.count++;

  update(): boolean {
    return ++this.age < 100;
  }

  draw(g: Graphics): void {
    g.beginFill(this.color);
    g.drawCircle(this.pos.x, this.pos.y, 9);
    g.endFill();
  }
}

class Walker extends Actor {
  override update(): boolean {
    this.pos.offset(rnd(9) - 4 + this.id, rnd(9) - 4);
    return super.update();
  }
}

class Spinner extends Actor {
  turns = 0;

  constructor() {
    super();
    this.color = 0x00aa00;
  }

  override update(): boolean {
    this.turns = (this.turns + 1.7) | 0;
    this.pos.x += cos((this.age * PI) / 40) * 5;
    this.pos.y = Number(this.pos.y + abs(sin(this.age)));
    return super.update();
  }
}

class Tween {
  static to(target: any, props: any, t: number, ease: Function = null): any {
    ease ||= Tween.linear;
    for (const p of namesOf(props)) target[p] += (props[p] - target[p]) * ease(t);
    return target;
  }

  private static linear(t: number): number {
    t = Number(t);
    return t;
  }
}

const origin = new Vec(20, 0);
