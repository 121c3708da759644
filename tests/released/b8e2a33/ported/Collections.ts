import { ByteArray, Dictionary, Point, Sprite, trace } from 'twips';
import {
  asString,
  entries,
  errorID,
  hasProperty,
  insertAt,
  is,
  isFixed,
  keysOf,
  match,
  namesOf,
  readableIndex,
  regExp,
  removeAt,
  resizable,
  setFixed,
  setLength,
  Sort,
  sort,
  sortOn,
  valuesOf,
  vector,
  writableIndex,
} from 'twips/runtime';

export default class Collections extends Sprite {
  private unset: Point[] = null;
  private grid: number[][] = vector<number[]>(2, null);

  constructor() {
    super();
    this.vectors();
    this.arrays();
    this.sorting();
    this.dictionaries();
    this.patterns();
  }

  private vectors(): void {
    const ints: number[] = vector(3, 0);
    const numbers: number[] = vector(2, 0, true);
    trace(ints, numbers, vector<string>(1, null)[0], this.grid[0], isFixed(numbers), isFixed(ints));
    ints[0] = 2.9 | 0;
    ints.push(-1.5 | 0, Number('7') | 0);
    ints.unshift(1e10 | 0);
    ints.splice(1, 1, 8.8 | 0);
    ints[ints.length] = 3.3 | 0;
    trace(ints, ints.indexOf(8), ints.length);
    setLength(ints, 10, 0);
    trace(ints);
    setLength(ints, 2, 0);
    setLength(ints, ints.length + 1, 0);
    trace(ints);
    trace(
      [1.5 | 0, Number('2') | 0, Number(true) | 0],
      Array.from(ints, Number),
      [String(1), String(2)].join('+'),
      [-1 >>> 0, 2],
    );
    const loose: any[] = [1.9, -1];
    trace(
      Array.from(loose, (item: any) => item >>> 0),
      ints != null,
      false,
      false,
      ints.concat([4]).reverse().slice(0, 2),
    );
    this.grid[0] = [];
    this.grid[0].push(-2 >>> 0);
    this.grid[0][0] >>>= 4;
    this.grid[0][0]++;
    trace(this.grid[0]);
    try {
      ints[writableIndex(ints, 99)] = 1;
    } catch (e: any) {
      if (!(e instanceof RangeError)) throw e;
      trace(errorID(e));
    }
    try {
      trace(ints[readableIndex(ints, -1)]);
    } catch (e: any) {
      if (!(e instanceof Error)) throw e;
      trace('out of range');
    }
    try {
      resizable(numbers).push(1);
    } catch (e: any) {
      if (!(e instanceof RangeError)) throw e;
      trace(errorID(e));
    }
    setFixed(numbers, false);
    numbers.push(1);
    trace(numbers);
    for (const p of this.unset ?? []) trace('never');
    trace(
      [3, 20, 1].sort((a: number, b: number): number => {
        a |= 0;
        b |= 0;
        return a - b;
      }),
      sort([3, 20, 1], Sort.NUMERIC | Sort.DESCENDING),
    );
    trace(
      ints.filter((n: number, i: number, v: number[]): boolean => {
        n |= 0;
        return n > 0;
      }).length,
      [new Point(1, 2)],
    );
    insertAt(ints, 1, 5.5 | 0);
    trace(removeAt(ints, 0), ints);
  }

  private arrays(): void {
    const holes: any[] = new Array(4);
    holes[2] = 'c';
    let item: any;
    for (item of valuesOf(holes)) trace('item', item);
    for (const index of keysOf(holes)) trace(typeof index, index);
    let name: string = null;
    for (name of namesOf(['a'])) trace(name + 1);
    let n = 0;
    for (const item2 of [1.5, '2.5'] as any[]) {
      n = item2 | 0;
      trace(n);
    }
    trace(n, [1, 2], ['3'].length, new Array(2).length, [], [1, undefined, 3].length);
    const keyed: any[] = [];
    (keyed as any)['k'] = 1;
    (keyed as any).other = 2;
    trace(keyed.length, (keyed as any).k + (keyed as any)['other']);
    const o: any = { a: 1, 'b c': 2, 3: 4, nested: { list: [{ deep: null }] } };
    let sum = 0;
    const keys: any[] = [];
    for (name of namesOf(o)) keys.push(name);
    for (item of valuesOf(o)) {
      if (is(item, Number)) sum = (sum + item) | 0;
    }
    trace(
      sort(keys),
      sum,
      entries(o).has('a'),
      delete o.a,
      o.a,
      entries(o.nested.list).get(0).deep,
      hasProperty(o, 'b c'),
    );
    const bytes = new ByteArray();
    bytes.writeByte(300);
    bytes[1] = 7;
    trace(bytes[0], bytes.length);
    const day = new Date(2001, 1, 3, 4, 5, 6);
    day.setHours(day.getHours() + 2);
    day.setDate(day.getDate() + 1);
    trace(day.getFullYear(), day.getMonth(), day.getDate(), day.getHours(), day.getMinutes());
  }

  private sorting(): void {
    trace(
      sort([10, 9, 1]),
      sort([10, 9, 1], Sort.NUMERIC),
      sort(['b', 'C', 'a']),
      sort(['b', 'C', 'a'], Sort.CASEINSENSITIVE | Sort.DESCENDING),
    );
    trace(
      sort([3, 1, 2], Sort.RETURNINDEXEDARRAY),
      sort([1, 1], Sort.UNIQUESORT),
      sort([1, 2, 3], (a: any, b: any): number => (a - b) | 0, Sort.DESCENDING),
    );
    const people: any[] = [
      { n: 'b', z: 10 },
      { n: 'a', z: 9 },
      { n: 'a', z: 100 },
    ];
    function list(): string {
      return people.map((p: any, ...rest: any[]): string => asString(p.n + p.z)).join();
    }
    sortOn(people, 'z');
    trace(list());
    sortOn(people, 'z', Sort.NUMERIC | Sort.DESCENDING);
    trace(list());
    sortOn(people, ['n', 'z'], [Sort.DESCENDING, Sort.NUMERIC]);
    trace(list());
    const wrapped: any = { all: people };
    sortOn(wrapped.all, 'z', 16);
    trace(list());
    const points: any[] = [new Point(3, 4), new Point(1, 0)];
    trace(sortOn(points, 'length', Sort.NUMERIC)[0]);
  }

  private dictionaries(): void {
    const a = new Point();
    const b = new Point();
    const d = new Dictionary(true);
    d.set(a, 1);
    d.set(b, 2);
    d.set('name', 3);
    d.set('dotted', 4);
    d.set(a, d.get(a) + 10);
    d.set(b, d.get(b) + 1);
    d.set(5, d.get(5) || 6);
    trace(
      d.get(a),
      d.get(b),
      d.get('name'),
      d.get('dotted'),
      d.get(new Point()),
      d.get('5'),
      d.has(a),
      d.has('x'),
      d.set(a, d.get(a) - 1) + 1,
      d.get(a),
    );
    d.delete(a);
    d.delete('dotted');
    let total = 0;
    let objects = 0;
    for (const key of keysOf(d)) {
      if (is(key, Point)) objects++;
    }
    for (const item2 of valuesOf(d)) {
      const value = item2 | 0;
      total = (total + value) | 0;
    }
    trace(objects, total);
    const holder: any = { table: d };
    entries(holder.table).set(a, 'through');
    trace(d.get(a), entries(holder.table).get(b), entries(holder).get('table') == d);
    d.set(this, (n: number): number => {
      n |= 0;
      return n + 1;
    });
    trace(d.get(this)(1));
  }

  private patterns(): void {
    const date: RegExp = /(?<year>\d{4})-(\d\d)/;
    trace(
      entries(date.exec('in 2011-05')).get(2),
      /a.b/s.test('a\nb'),
      (regExp('\\d+', 'g').exec('a12') as any).index,
      'a1b22'.replace(/\d+/g, (...found: any[]): string => '<' + found[0] + '>'),
    );
    trace(
      match('x=1;y=2', /\w=\d/g),
      'A b'.split(/\s/),
      'abc'.search(/c/),
      String.fromCharCode(72, 105),
      escape('a b'),
    );
  }
}
