import { Bitmap, BitmapData, MovieClip, Point, Shape, Sprite, trace } from 'twips';
import {
  afterSuper,
  beforeSuper,
  cast,
  Class,
  declareDynamic,
  errorID,
  getDefinitionByName,
  getQualifiedClassName,
  getQualifiedSuperclassName,
  hasProperty,
  implement,
  is,
  lazyStatics,
  nameClass,
  namesOf,
  tryCast,
} from 'twips/runtime';

export default class Classes extends Sprite {
  private area = NaN;
  private readonly SIDE = 4;
  declare static table: any[];
  static readonly COUNT = 3;
  declare private static started: string;

  private static build(n: number): any[] {
    const all: any[] = [];
    while (n--) all.push(n);
    return all;
  }

  private offset(): number {
    return this.SIDE / 8;
  }

  constructor() {
    super();
    this.area = this.SIDE * this.SIDE + this.offset();
    this.graphics.beginFill(0);
    trace(this.area, Classes.table, Classes.started);

    const label = new Label('hello', 3);
    trace(label.describe(), new FancyLabel().describe());
    trace(new Picture(6).width, new Sized().seen);

    const child = new Child();
    trace(child.parentSecret(), child.childSecret(), child.shared, child.parentShared());
    child.size = 4.5;
    child.tint = 3;
    child.x = 10;
    trace(child.size, child.tint, child.x, Child.made(), Parent.KIND, Child.KIND_Child);

    const shapes: any[] = [new Circle(), new Square(), 'neither'];
    for (const each of shapes)
      trace(
        is(each, 'IShape'),
        is(each, 'IRound'),
        tryCast<IRound>(each, 'IRound'),
        is(each, 'IShape') ? cast<IShape>(each, 'IShape').area : -1,
      );
    const kind: Class = shapes.length ? Circle : Square;
    trace(is(new kind(), kind), is(shapes[1], kind), new shapes[1].constructor());

    const bag = new Bag();
    bag.extra = 1;
    (bag as any)['more'] = 2;
    delete bag.more;
    let key: string = null;
    for (key of namesOf(bag)) trace(key, (bag as any)[key]);
    for (key of namesOf(child)) trace('sealed', key);
    trace(
      'fixed' in (bag as any),
      hasProperty(bag, 'extra'),
      hasProperty(child, 'size'),
      hasProperty(child, 'none'),
    );
    const clip = new MovieClip();
    (clip as any).speed = 2.5;
    (clip as any).speed *= 2;
    for (key of namesOf(clip)) trace(key, (clip as any)[key]);

    const speaker = new Speaker();
    trace(speaker.english_greet(), speaker.french_greet(), speaker.both());

    trace(
      getQualifiedClassName(Classes),
      getQualifiedClassName(this.graphics),
      getQualifiedClassName(Sprite),
      getQualifiedSuperclassName(Classes),
    );
    trace(
      getQualifiedClassName(1),
      getQualifiedClassName(1.5),
      getQualifiedClassName('s'),
      getQualifiedClassName([]),
      getQualifiedClassName(null),
    );
    const name = 'flash.display.' + 'Shape';
    trace(new (tryCast<Class>(getDefinitionByName(name), Class))(), Point, new Shape());
    try {
      getDefinitionByName(name + 's');
    } catch (e: any) {
      if (!(e instanceof ReferenceError)) throw e;
      trace(errorID(e));
    }
    const stack = new Stack();
    stack.push(1, 2);
    trace(stack.top, stack.length);
  }

  static {
    nameClass(this, 'Classes');
    lazyStatics(this, { table: null, started: null }, () => {
      Classes.table = Classes.build(Classes.COUNT);
      Classes.started = 'no';
      {
        Classes.started = 'yes';
      }
    });
  }
}

class Component extends Sprite {
  protected parts: any[] = ['frame'];

  constructor(depth: number = 0) {
    super();
    trace('component', depth);
    this.init();
  }

  protected init(): void {
    this.addChildren();
  }

  protected addChildren(): void {}

  static {
    nameClass(this, 'Classes.as$0::Component');
  }
}

class Label extends Component {
  declare private text: string;
  declare private built: boolean;
  declare private log: any[];
  declare private depth: number;

  constructor(text: string, depth: number) {
    const early = beforeSuper(new.target, Label, { text: '', built: false, log: null, depth: 0 });
    early.log = ['made'];
    early.text = text;
    early.depth = (depth * 2) | 0;
    trace('before super');
    super(early.depth);
    afterSuper(this);
    this.log.push('finished');
  }

  protected override addChildren(): void {
    this.built = true;
    this.parts.push(this.text);
    this.log.push('children');
  }

  describe(): string {
    return [this.text, this.built, this.depth, this.parts, this.log].join(' ');
  }

  static {
    nameClass(this, 'Classes.as$0::Label');
  }
}

class FancyLabel extends Label {
  declare private frills: any[];

  constructor() {
    const early = beforeSuper(new.target, FancyLabel, { frills: null });
    early.frills = [1];
    super('fancy', 1);
    afterSuper(this);
  }

  protected override addChildren(): void {
    super.addChildren();
    this.frills.push(2);
  }

  override describe(): string {
    return super.describe() + ' ' + this.frills;
  }

  static {
    nameClass(this, 'Classes.as$0::FancyLabel');
  }
}

class Picture extends Bitmap {
  declare private pixels: BitmapData;

  constructor(side: number) {
    const early = beforeSuper(new.target, Picture, { pixels: null });
    early.pixels = new BitmapData(side, side);
    super(early.pixels);
    afterSuper(this);
    this.pixels.setPixel(0, 0, 1);
  }

  static {
    nameClass(this, 'Classes.as$0::Picture');
  }
}

class Measured {
  declare protected extent: number;
  declare seen: number;

  constructor() {
    beforeSuper(new.target, Measured, { extent: 1, seen: 0 });
    afterSuper(this);
    this.seen = this.extent;
  }

  static {
    nameClass(this, 'Classes.as$0::Measured');
  }
}

class Sized extends Measured {
  constructor() {
    const early = beforeSuper(new.target, Sized, {});
    early.extent = 9;
    super();
    afterSuper(this);
  }

  static {
    nameClass(this, 'Classes.as$0::Sized');
  }
}

class Parent extends Sprite {
  static readonly KIND = 'parent';
  protected static instances = 0;
  private secret = "parent's";
  #shared = 1;
  private _size = 0;
  private _tint = 0;

  constructor() {
    super();
    Parent.instances++;
  }

  private name2(): string {
    return 'p';
  }

  parentSecret(): string {
    return this.secret + this.name2();
  }

  parentShared(): number {
    return this.#shared;
  }

  get size(): number {
    return this._size;
  }

  set size(value: number) {
    this._size = value;
  }

  get tint(): number {
    return this._tint;
  }

  set tint(value: number) {
    this._tint = value;
  }

  static {
    nameClass(this, 'Classes.as$0::Parent');
  }
}

class Child extends Parent {
  static readonly KIND_Child = 2;
  #secret = 42;
  shared = 'mine';

  #name2(): string {
    return 'c';
  }

  childSecret(): string {
    return this.#secret + this.#name2();
  }

  static made(): number {
    return Parent.instances;
  }

  override set size(value: number) {
    super.size = value * 2;
  }

  override get size(): number {
    return super.size;
  }

  override get tint(): number {
    return super.tint + 1;
  }

  override set tint(value: number) {
    super.tint = value;
  }

  override set x(value: number) {
    super.x = value + 1;
  }

  override get x(): number {
    return super.x;
  }

  static {
    nameClass(this, 'Classes.as$0::Child');
  }
}

interface IShape {
  readonly area: number;
  grow(by?: number): void;
}

interface IRound extends IShape {}

class Circle implements IRound {
  get area(): number {
    return 3;
  }

  grow(by: number = 1): void {}

  static {
    implement(this, 'IRound', 'IShape');
    nameClass(this, 'Classes.as$0::Circle');
  }
}

class Square implements IShape {
  get area(): number {
    return 4;
  }

  grow(by: number = 1): void {}

  static {
    implement(this, 'IShape');
    nameClass(this, 'Classes.as$0::Square');
  }
}

class Bag {
  [name: string]: any;

  fixed = 1;

  static {
    nameClass(this, 'Classes.as$0::Bag');
    declareDynamic(this, 'fixed');
  }
}

class Stack extends Array<any> {
  get top(): any {
    return (this as any)[this.length - 1];
  }

  static {
    nameClass(this, 'Classes.as$0::Stack');
    declareDynamic(this);
  }
}

class Speaker {
  english_greet(): string {
    return 'hello';
  }

  french_greet(): string {
    return 'salut';
  }

  both(): string {
    return this.english_greet() + this.french_greet();
  }

  static {
    nameClass(this, 'Classes.as$0::Speaker');
  }
}
