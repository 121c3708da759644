package {
	import flash.display.Sprite;
	import flash.geom.Point;
	import flash.utils.Dictionary;
	import flash.utils.ByteArray;
	public class Collections extends Sprite {
		private var unset:Vector.<Point>;
		private var grid:Vector.<Vector.<uint>>=new Vector.<Vector.<uint>>(2);
		public function Collections() { vectors(); arrays(); sorting(); dictionaries(); patterns(); }

		private function vectors():void {
			var ints:Vector.<int> = new Vector.<int>(3), numbers:Vector.<Number> = new Vector.<Number>(2, true);
			trace(ints, numbers, new Vector.<String>(1)[0], grid[0], numbers.fixed, ints.fixed);
			ints[0] = 2.9; ints.push(-1.5, "7"); ints.unshift(1e10); ints.splice(1, 1, 8.8); ints[ints.length] = 3.3;
			trace(ints, ints.indexOf(8), ints.length);
			ints.length = 10; trace(ints); ints.length = 2; ints.length++; trace(ints);
			trace(Vector.<int>([1.5, "2", true]), Vector.<Number>(ints), Vector.<String>([1, 2]).join("+"), new <uint>[-1, 2,]);
			var loose:Array = [1.9, -1];
			trace(Vector.<uint>(loose), ints is Vector.<int>, ints is Array, loose is Vector.<int>, ints.concat(new <int>[4]).reverse().slice(0, 2));
			grid[0] = new Vector.<uint>; grid[0].push(-2); grid[0][0] >>>= 4; grid[0][0]++; trace(grid[0]);
			try { ints[99] = 1; } catch (e:RangeError) { trace(e.errorID); }
			try { trace(ints[-1]); } catch (e:Error) { trace("out of range"); }
			try { numbers.push(1); } catch (e:RangeError) { trace(e.errorID); }
			numbers.fixed = false; numbers.push(1); trace(numbers);
			for each (var p:Point in unset) trace("never");
			trace(new <int>[3, 20, 1].sort(function(a:int, b:int):Number { return a - b; }), new <int>[3, 20, 1].sort(Array.NUMERIC | Array.DESCENDING));
			trace(ints.filter(function(n:int, i:int, v:Vector.<int>):Boolean { return n > 0; }).length, new <Point>[new Point(1, 2)]);
			ints.insertAt(1, 5.5); trace(ints.removeAt(0), ints);
		}

		private function arrays():void {
			var holes:Array = new Array(4); holes[2] = "c";
			for each (var item:* in holes) trace("item", item);
			for (var index:* in holes) trace(typeof index, index);
			for (var name:String in ["a"]) trace(name + 1);
			for each (var n:int in [1.5, "2.5"]) trace(n);
			trace(n, new Array(1, 2), new Array("3").length, Array(2).length, new Array, [1,,3].length);
			var keyed:Array = []; keyed["k"] = 1; keyed.other = 2; trace(keyed.length, keyed.k + keyed["other"]);
			var o:Object = {a: 1, "b c": 2, 3: 4, nested: {list: [{deep: null}]}}, sum:int = 0, keys:Array = [];
			for (name in o) keys.push(name);
			for each (item in o) if (item is Number) sum += item;
			trace(keys.sort(), sum, "a" in o, delete o.a, o.a, o.nested.list[0].deep, o.hasOwnProperty("b c"));
			var bytes:ByteArray = new ByteArray(); bytes.writeByte(300); bytes[1] = 7; trace(bytes[0], bytes.length);
			var day:Date = new Date(2001, 1, 3, 4, 5, 6); day.hours += 2; day.date++;
			trace(day.fullYear, day.month, day.date, day.hours, day.getMinutes());
		}

		private function sorting():void {
			trace([10, 9, 1].sort(), [10, 9, 1].sort(Array.NUMERIC), ["b", "C", "a"].sort(), ["b", "C", "a"].sort(Array.CASEINSENSITIVE | Array.DESCENDING));
			trace([3, 1, 2].sort(Array.RETURNINDEXEDARRAY), [1, 1].sort(Array.UNIQUESORT), [1, 2, 3].sort(function(a:*, b:*):int { return a - b; }, Array.DESCENDING));
			var people:Array = [{n: "b", z: 10}, {n: "a", z: 9}, {n: "a", z: 100}];
			function list():String { return people.map(function(p:Object, ...rest):String { return p.n + p.z; }).join(); }
			people.sortOn("z"); trace(list());
			people.sortOn("z", Array.NUMERIC | Array.DESCENDING); trace(list());
			people.sortOn(["n", "z"], [Array.DESCENDING, Array.NUMERIC]); trace(list());
			var wrapped:Object = {all: people}; wrapped.all.sortOn("z", 16); trace(list());
			var points:Array = [new Point(3, 4), new Point(1, 0)]; trace(points.sortOn("length", Array.NUMERIC)[0]);
		}

		private function dictionaries():void {
			var a:Point = new Point(), b:Point = new Point(), d:Dictionary = new Dictionary(true);
			d[a] = 1; d[b] = 2; d["name"] = 3; d.dotted = 4; d[a] += 10; d[b]++; d[5] ||= 6;
			trace(d[a], d[b], d.name, d["dotted"], d[new Point], d["5"], a in d, "x" in d, d[a]--, d[a]);
			delete d[a]; delete d.dotted;
			var total:int = 0, objects:int = 0;
			for (var key:Object in d) if (key is Point) objects++;
			for each (var value:int in d) total += value;
			trace(objects, total);
			var holder:Object = {table: d}; holder.table[a] = "through"; trace(d[a], holder.table[b], holder["table"] == d);
			d[this] = function(n:int):int { return n + 1; }; trace(d[this](1));
		}

		private function patterns():void {
			var date:RegExp = /(?P<year>\d{4}) - (\d\d)/x;
			trace(date.exec("in 2011-05")[2], /a.b/s.test("a\nb"), new RegExp("\\d+", "g").exec("a12").index, "a1b22".replace(/\d+/g, function(...found):String { return "<" + found[0] + ">"; }));
			trace("x=1;y=2".match(/\w=\d/g), "A b".split(/\s/), "abc".search(/c/), String.fromCharCode(72, 105), escape("a b"));
		}
	}
}
