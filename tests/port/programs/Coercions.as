package {
	import flash.display.Sprite
	import flash.geom.*

	public class Coercions extends Sprite {
		private var count:int, mask32:uint, ratio:Number, flag:Boolean, label:String, thing:Object, anything:*
		private static var seed:uint = 12345
		private var _level:int

		public function Coercions() {
			trace(count, mask32, ratio, flag, label, thing, anything)
			stores(); compounds(); steps(); calls(); untyped(); strings(); tests(); literals()
		}

		private function stores():void {
			var i:int = 7 / 2, u:uint = -1, b:Boolean = 2, s:String = 5, n:Number = "1.5"
			trace(i, u, b, s + 1, n + 1)
			i = -3.9; u = 4294967296 + 5; b = ""; s = undefined; n = null
			trace(i, u, b, s, n)
			i = NaN; u = Infinity; b = NaN; s = [1, [2, 3]]; n = undefined
			trace(i, u, b, s, n)
			i = 0xFFFFFFFF; u = i; n = true; s = null
			trace(i, u, n, s)
			trace(i = 2.7, n = i = 9.9, n)
			var any:* = "12.9"
			i = any; u = any; n = any; b = any
			trace(i, u, n, b, int("0x1F"), Number(""), Number("a"), uint(-2.5), int(true), Boolean("false"), String(null))
			i = b ? 1.5 : "3"; trace(i)
			i = 0 || 4.5; b = i && "x"; trace(i, b)
		}

		private function compounds():void {
			var i:int = 7, u:uint = 1, n:Number = 1, s:String = "a", b:Boolean
			i /= 2; trace(i); i *= 1.5; trace(i); i += 0.9; trace(i); i -= 0.1; trace(i); i %= 0; trace(i)
			u -= 2; trace(u); u >>= 1; trace(u); u = 1; u <<= 31; trace(u); u |= 1; trace(u); u ^= 0xFFFFFFFF; trace(u)
			i = -1; i >>>= 0; trace(i)
			var two:* = "2"
			n += two; trace(n); n -= two; trace(n); s += 1; s += null; s += true; trace(s)
			s = null; s ||= "default"; trace(s)
			var sum:int = 0
			for (var k:int = 0; k < 100000; k++) sum += k
			trace(sum)
			var a:int = 1, c:int = 1
			for (k = 0; k < 60; k++) { var t:int = a + c; a = c; c = t }
			trace(c)
			for (k = 0; k < 5; k++) seed = (seed * 16807) % 2147483647
			trace(seed)
			var hash:int = 5381
			for (k = 0; k < 20; k++) hash = (hash << 5) + hash + k
			trace(hash)
			var cells:Vector.<int> = new <int>[1, 2, 3], at:int = 0
			cells[at++] += 1.7; cells[at++] *= 2.6; next().level += 2.5
			trace(cells, at, level)
		}
		private function next():Coercions { count++; return this }
		public function get level():int { return _level }
		public function set level(value:int):void { _level = value }

		private function steps():void {
			var i:int = int.MAX_VALUE; i++; trace(i); trace(i--, i)
			var u:uint = 0; u--; trace(u); trace(u++, u, --u)
			var left:uint = 3, seen:Array = []
			while (left--) seen.push(left)
			trace(seen, left)
			for (var down:uint = 2; down > 0; down--) seen.push(down)
			trace(seen, down, -int.MIN_VALUE, uint.MAX_VALUE + 1)
		}

		private function half(n:int):int { return n / 2 }
		private function show(i:int, u:uint = -1, b:Boolean = true, s:String = null, ...rest):String {
			return [i, u, b, s, rest.length].join("|")
		}
		private function nothing(n:int):Number { if (n > 0) return n; return undefined }
		private function calls():void {
			trace(half(7.9), show(1.5), show(-1.5, 2.5, 0, 7, 8, 9), nothing(0))
			var f:Function = half
			trace(f(9.9), f.call(null, "5"), show.apply(null, [2.2, -2]))
			trace([1.5, 2.5].map(function(n:int, ...others):* { return n }))
			trace((function(b:Boolean, s:String):String { return typeof b + typeof s })(1, 2))
		}

		private function untyped():void {
			var things:Array = [new Cell(), {column: 0}]
			for (var i:int = 0; i < 2; i++) { things[i].column = 2.5; things[i].column += 0.75; trace(things[i].column) }
			things[0].move(3.9, "4"); things[0].alive = 1; things[0].depth = 7.7
			trace(things[0].column, things[0].alive, things[0].depth)
			var missing:Cell = things[5]
			trace(missing, missing == null, missing === null, "is " + missing)
		}

		private function strings():void {
			trace(1 + 2 + "3" + 4 + 5, "6" * "7", "8" - 1, true + true, null + 1, [1] + [2], 1 / 0, -1 / 0, 0.1 + 0.2, 1e21, 1e-7)
			trace((255).toString(16), (255.9).toString(16), (1.005).toFixed(1), (1234.561).toPrecision(6), parseInt("12px"), parseFloat(".5e1"))
			trace({}, new Cell(), Cell, Sprite, half, [new Cell(), null, undefined, [{}]], "" + new Cell(), String(new Cell()), new Sprite().toString())
			trace(new Point(1, 2), new Error("e"), new RangeError("r"), new ArgumentError("a"), /a.b/gi)
			trace("a,b".split(","), "abc".substr(-2), "abc".charAt(1.9), "a-b".replace("-", "$&$&"), "abc".match(/x/g), "abc".match(/x/g) == null, "abc".match(/x/))
		}

		private function tests():void {
			var values:Array = [1, -1, 1.5, "1", true, null, undefined, [], {}, half, Cell, NaN]
			for each (var v:* in values) {
				trace(v is int, v is uint, v is Number, v is String, v is Boolean, v is Object, v is Array, v is Function, v is Class, v as int, v as String)
			}
			var n:Number = 1.5 as int; trace(n, typeof values, typeof half, typeof Cell)
			trace(1 == "1", 1 === 1.0, null == undefined, null === undefined, "" == 0, flag == 0, "a" < "b", "10" < 9)
		}

		private function literals():void {
			trace(010, 0x10, .5, 5., 1e3, 'it\'s', "\u0041\x42\q", "}{", '/*', /[/{]}/.source, 4 / 2 / 1)
			trace(- -1, - (-1), 1 - -1, -(1 + 2), ~5, !0, (next(), 2), 2 * (3 + 4), 2 - (3 - 4), typeof typeof 1, void 0)
		}
	}
}

class Cell {
	public var column:int
	public var alive:Boolean
	private var _depth:uint
	public function get depth():uint { return _depth }
	public function set depth(value:uint):void { _depth = value }
	public function move(dx:int, dy:Number):void { column += dx; trace("moved", dx, dy + 1) }
}
