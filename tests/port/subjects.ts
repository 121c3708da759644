/** Values of every kind, with things to do to them, for the properties in `invariance.test.ts`. */

/** What the subjects need, each starting a line. A program has only those that it names. */
const DEFINITIONS = `
interface Sized { function get size():int; }
class Lamp implements Sized {
  public var watts:int = 40, hours:uint, glow:Number = 0.5, on:Boolean, label:String = "a";
  public var spot:Point, extra:Object, any:*, next:Lamp, steps:Vector.<int> = new Vector.<int>;
  public const SERIAL:int = 7;
  private var _size:int = 1, _tint:Number = 0, _title:String, _lit:Boolean;
  public function Lamp(watts:int = 40, label:String = "a") { this.watts = watts; this.label = label; }
  public function get size():int { return _size; }
  public function set size(value:int):void { _size = value; }
  public function get tint():Number { return _tint; }
  public function set tint(value:Number):void { _tint = value + 1; }
  public function get title():String { return _title; }
  public function set title(value:String):void { _title = value; }
  public function get lit():Boolean { return _lit; }
  public function set lit(value:Boolean):void { _lit = value; }
  public function flip():Boolean { return on = !on; }
  public function dim(by:int, floor:uint = 3):String { return by + "/" + floor; }
  public function mix(a:Number, b:String, c:Boolean):String { return a + 1 + " " + (b + 1) + " " + c; }
  public function aim(at:Point, note:Object):String { return at + " " + note; }
  public function pick(choice:* = "none", share:Number = 2):String { return choice + " " + share; }
  public function all(...items):int { return items.length; }
}
class Torch extends Lamp {
  override public function dim(by:int, floor:uint = 3):String { return "torch " + super.dim(by, floor); }
  override public function set size(value:int):void { super.size = value * 2; }
  public function toString():String { return "torch" + watts; }
}
class Coin { public function valueOf():Object { return 5; } }
dynamic class Bag { public var count:int; public function weigh():int { return count * 2; } }
dynamic class Pile extends Array { public var tag:String; public function top():* { return this[length - 1]; } }
dynamic class Echo extends Proxy {
  private var heard:Array = [];
  override flash_proxy function getProperty(name:*):* { return "got " + name + heard; }
  override flash_proxy function setProperty(name:*, value:*):void { heard.push(name + "=" + value); }
  override flash_proxy function callProperty(name:*, ...args):* { return "called " + name + args; }
  override flash_proxy function hasProperty(name:*):Boolean { return name == "yes"; }
  override flash_proxy function deleteProperty(name:*):Boolean { heard.push("-" + name); return true; }
}
function keys(o:*):String { var found:Array = []; for (var k:* in o) found.push(String(k)); return found.sort().join(); }
function values(o:*):String { var found:Array = []; for each (var v:* in o) found.push(String(v)); return found.sort().join(); }
function pile():Pile { var p:Pile = new Pile(); p.push(3, 10, 9); return p; }
function loose(value:*):* { return value; }
function scale(by:int, label:String = "x"):String { return label + by; }
`;

/** Some code, followed by the definitions that it needs. */
export function withDefinitions(code: string) {
  const left = new Set(DEFINITIONS.trim().split(/\n(?=\w)/));
  let program = code;
  for (let size = -1; size !== left.size;) {
    size = left.size;
    for (const each of left) {
      const [, name] = /(?:class|interface|function) (\w+)/.exec(each)!;
      if (new RegExp(`\\b${name}\\b`).test(program) && left.delete(each)) program += `\n${each}`;
    }
  }
  return program;
}

/** Expressions, one on each line. `$` is the reference. */
const lines = (text: string) => text.trim().split(/\s*\n\s*/);

const OF_ANY = lines(`
  $
  "" + $
  $ + "!"
  typeof $
  $ is Object
  $ is Array
  $ is Function
  $ is int
  $ is Sized
  $ as String
  $ == null
  $ === $
  !$
  String($)
  Boolean($)
  $.toString()
  $.hasOwnProperty("length")
  getQualifiedClassName($)`);

const OF_LAMPS = lines(`
  ($.watts = 2.7, $.watts)
  ($.watts += 0.5, $.watts)
  ($.watts *= 1e9, $.watts)
  ($.watts = loose("12"), $.watts + 1)
  ($.watts = int.MAX_VALUE, $.watts++, $.watts)
  ($.hours--, $.hours)
  ($.hours = -1, $.hours)
  $.watts = 9.5
  $.watts++ + ++$.watts
  $.watts / 3
  ($.glow = loose("1.5"), $.glow + 1)
  ($.glow = loose(undefined), $.glow)
  ($.glow = loose(null), $.glow)
  ($.glow += loose("1"), $.glow + 1)
  ($.glow += $.watts, $.glow)
  ($.on = loose(2), $.on)
  ($.on ||= loose("x"), $.on)
  ($.label = loose(5), $.label + 1)
  ($.label = loose(undefined), $.label)
  ($.label += 1, $.label)
  ($.spot = loose(undefined), $.spot)
  ($.spot = new Point(1, 2), $.spot.length > 2)
  ($.extra = loose(undefined), $.extra)
  ($.any = loose(undefined), $.any)
  ($.next = new Lamp(), $.next.watts = 1.5, $.next.watts)
  ($.steps.push(2.5), $.steps[0] += 0.5, $.steps)
  ($.size = 3.9, $.size)
  ($.size++, $.size)
  ($.tint = loose("2"), $.tint)
  ($.title = loose(4), $.title + 1)
  ($.lit = loose("yes"), $.lit)
  ($["watts"] = 3.5, $["watts"])
  ($["si" + "ze"] = 3.5, $.size)
  ($["gl" + "ow"] = "3", $.glow + 1)
  $.SERIAL
  $.flip()
  $["flip"]()
  $.dim(2.5)
  $.dim(-2.5, -1)
  $["dim"](1.5, 2.5)
  $.dim.call(null, 4.5)
  $.dim.apply(null, [4.5, 5.5])
  $.dim.length
  loose($.dim)(7.5)
  loose($["flip"])()
  $.flip == $.flip
  [$.flip][0] === $["flip"]
  $.mix(loose("1"), loose(2), loose(3))
  $.aim(loose(undefined), loose(undefined))
  $.pick(loose(undefined), loose(undefined))
  $.pick()
  $.all(1, 2)
  "watts" in $
  "flip" in $
  "_size" in $
  $.hasOwnProperty("size")
  delete $["watts"]
  keys($)
  $ < new Lamp()`);

const OF_LISTS = lines(`
  $.length
  $[0]
  $[1] + $[0]
  ($[1] = 2.5, $[1])
  ($[0] += 0.5, $[0])
  ($[0]++, $[0])
  ($[$.length] = 7.5, $.length)
  $["1"]
  ($.push(4.5, 1), $.join())
  ($.unshift(8.5), $.join())
  ($.splice(1, 0, 6.5), $.join())
  ($.length = 6, $.join())
  ($.length += 1, $.join())
  ($.reverse(), $.join())
  $.concat().join("+")
  $.slice(1).length
  $.indexOf(10)
  $.lastIndexOf(9, 1)
  $.concat().sort(Array.NUMERIC)
  $.concat().sort(function (a:*, b:*):Number { return b - a; })
  $.map(function (item:*, index:int, all:*):* { return item / 2; })
  $.filter(function (item:*, index:int, all:*):Boolean { return item > 2; })
  ($.insertAt(1, 3.5), $.removeAt(0))
  (loose($.push)(5), $.join())
  ($.push.apply(null, [1, 2]), $.join())
  1 in $
  99 in $
  keys($)
  values($)`);

const OF_TABLES = lines(`
  ($.width = 3, $.width)
  ($["get"] = 1, $.get)
  ($.keys = 2, $["keys"])
  ($.has = 3, $.has + 1)
  ($[1] = "one", $["1"])
  ($["2"] = "two", $[2])
  ($[1.5] = 1, $[1.5]++, $["1.5"])
  ($.watts = 1.5, $.watts)
  ($.length = 4, $.length)
  ($.label += "x", $.label)
  ($.f = scale, $.f(2.5))
  $.nothing
  $.flip
  "width" in $
  1 in $
  delete $.width
  delete $[1]
  $.hasOwnProperty("width")
  keys($)
  values($)`);

const OF_NUMBERS = lines(`
  $ + 1
  $ / 2
  $ % 2
  -$
  ~$
  $ >>> 1
  $ * 0x40000000
  $ + loose("1")
  $ < loose("10")
  $ == loose("7")
  $.toFixed(1)
  $.toString(2)
  $.toPrecision(3)
  int($)
  uint($)
  scale($)`);

const OF_DISPLAY_OBJECTS = lines(`
  ($.x = 1.234, $.x)
  ($.x = loose("3"), $.x + 1)
  ($.x += 0.07, $.x)
  ($.alpha = 0.3, $.alpha)
  ($.visible = loose(0), $.visible)
  ($.name = loose(5), $.name + 1)
  ($.mouseEnabled = loose(""), $.mouseEnabled)
  ($.tabIndex = 2.5, $.tabIndex)
  ($.graphics.beginFill(0), $.graphics.drawRect(0, 0, loose("4"), 5), $.width)
  ($.addChild(new Shape()), $.getChildAt(0.5) is Shape)
  loose($.hasEventListener)("click")
  $.dispatchEvent(new Event("ping"))
  $.transform.matrix
  "x" in $
  keys($)`);

const OF_TEXT = lines(`
  $.length
  $.charAt(1.5)
  $.charCodeAt()
  $.indexOf("b", -1)
  $.split("").length
  $.split(/,/)
  $.substr(-2)
  $.substring(2, 0)
  $.slice(1, -1)
  $.replace("b", "$&$&")
  $.match(/[a-z]/g)
  $.search("c")
  $.toUpperCase()
  $.concat(1, null)
  $.localeCompare("ac")
  loose($.charAt)(0)
  $ + 1
  $ < "b"
  Number($)`);

const OF_POINTS = lines(`
  ($.x = loose("2"), $.x + 1)
  ($.y = loose(undefined), $.y)
  ($.x += loose("1"), $.x + 1)
  ($.offset(loose("1"), 1), $.x + 1)
  $.add(new Point(1, 1))
  $.length
  loose($.clone)()
  "length" in $
  keys($)`);

function subject(type: string, value: string, ...uses: string[][]) {
  return { type, value, uses: [...OF_ANY, ...uses.flat()] };
}

export const SUBJECTS = [
  subject('Lamp', 'new Lamp()', OF_LAMPS),
  subject('Lamp', 'new Torch()', OF_LAMPS, ['$ + 1']),
  subject('Coin', 'new Coin()', ['$ + loose(1)', '$ < loose(6)', '$ == loose(5)', 'Number($)']),
  subject('Array', '[3, 10, 9]', OF_LISTS, OF_TABLES, ['$.concat().sort()', '$[9]', '$ + 1']),
  subject('Pile', 'pile()', OF_LISTS, ['$.top()', '($.tag = loose(1), $.tag + 1)']),
  subject('Vector.<int>', 'new <int>[3, 10, 9]', OF_LISTS, ['$.fixed']),
  subject('Vector.<Number>', 'new <Number>[3, 10, 9]', OF_LISTS, ['($[0] = loose("1"), $[0] + 1)']),
  subject(
    'Vector.<Lamp>',
    'new <Lamp>[new Lamp()]',
    lines(`
    ($[0].watts = 1.5, $[0].watts)
    ($.length = 2, $[1])
    ($.push(loose(undefined)), $.pop())
    $[0].dim(1.5)`),
  ),
  subject(
    'ByteArray',
    'new ByteArray()',
    lines(`
    ($[1] = 300, $[1])
    ($[0] = 1.5, $[0]++, $[0])
    $[9]
    ($.length = 2.5, $.length)
    ($.position = 1.5, $.position)
    ($.writeByte(loose("7")), $.length)
    0 in $`),
  ),
  subject(
    'Dictionary',
    'new Dictionary()',
    OF_TABLES,
    lines(`
    ($[Lamp] = 1, $[Torch] = 2, $[Lamp])
    ($[scale] = 3, $[scale]++, $[scale])
    ($[[]] = 1, $[[]])
    (Lamp in $, delete $[Lamp], Lamp in $)`),
  ),
  subject('Object', '{ watts: 1 }', OF_TABLES),
  subject('Bag', 'new Bag()', OF_TABLES, ['($.count = 2.5, $.weigh())', 'delete $["count"]']),
  subject('MovieClip', 'new MovieClip()', OF_DISPLAY_OBJECTS, [
    '($.watts = 1.5, $.watts)',
    '$.nothing',
  ]),
  subject('Sprite', 'new Sprite()', OF_DISPLAY_OBJECTS),
  subject('Point', 'new Point(3, 4)', OF_POINTS),
  subject('String', '"ab,c"', OF_TEXT),
  subject('int', '7', OF_NUMBERS),
  subject('uint', '0xfffffff0', OF_NUMBERS),
  subject('Number', '-7.25', OF_NUMBERS),
  subject(
    'Function',
    'scale',
    lines(`
    $(2.5)
    $(2.5, 3)
    $(1, loose(undefined))
    $.length
    $.call(null, "4")
    $.apply(null, [1.5, null])`),
  ),
  subject('Class', 'Lamp', [
    'new $(2.5, 3).label + 1',
    'new $(2.5).watts',
    '$(new Torch())',
    'new Torch() is $',
  ]),
  subject(
    'Date',
    'new Date(2012, 4, 6, 15, 42)',
    lines(`
    $.hours
    ($.minutes += 30, $.getHours())
    $["full" + "Year"]
    $ + loose(1)
    $.valueOf() - $.time`),
  ),
  subject('RegExp', '/(?P<n>b+)/g', [
    '$.exec("abbc").n',
    '$.test("b")',
    '$.lastIndex',
    '$.source',
    '$.dotall',
  ]),
  subject('Error', 'new RangeError("far", 5)', [
    '$.message',
    '$.errorID',
    '$.name',
    '($.message = 1, $.message)',
  ]),
  {
    type: 'XML',
    value: '<a id="1"><b>2</b><b>3</b><name>n</name></a>',
    uses: [
      ...OF_ANY,
      ...lines(`
      $.@id
      $.b[1]
      $.b.length()
      $.name
      $.name()
      $.length
      $.b[0] + $.b[1]
      $.@id == 1
      $.name == "n"
      $.b[0] == loose(<b>2</b>)
      $.@id * 2
      $..b
      $["b"]
      ($.width = 5, $.width.toXMLString())
      ($.@id += 1, $.@id)
      delete $.b
      "b" in $
      values($.b)`),
    ],
  },
  {
    type: 'Echo',
    value: 'new Echo()',
    uses: lines(`
      $.width
      $.watts
      $[3]
      $["a" + "b"]
      ($.watts = 1.5, $.x)
      ($[0] = 1, $.x)
      $.flip(1)
      $.push(2)
      $["go"](3)
      "yes" in $
      (delete $.x, $.x)`),
  },
];
