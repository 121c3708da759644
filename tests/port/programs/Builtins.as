package {
	import flash.display.Sprite;
	import flash.utils.ByteArray;
	import flash.utils.IDataInput;
	import flash.utils.IDataOutput;
	import flash.utils.escapeMultiByte;
	import flash.utils.unescapeMultiByte;

	public class Builtins extends Sprite {
		public function Builtins() {
			lists([3, , 1], new Array(3));
			texts("Straße", "a-b");
			numbers(255, 1234.5678, 0.000012345);
			dates(new Date(2010, 0, 31, 13, 5));
			patterns(/b+/g);
			json();
			bytes(new ByteArray());
		}

		private function lists(typed:Array, untyped:*):void {
			var visits:int = 0;
			untyped.forEach(function (item:*, index:int, list:Array):void { visits++; });
			trace(visits, typed.map(function (item:*, ...rest):* { return item == undefined; }));
			trace([new Ball(), [1, [2]], null].join("|"), untyped.join("-"));
			var counts:Vector.<int> = new <int>[1, 2];
			trace(typed.concat(counts).length, typed.splice(), typed.lastIndexOf(3, -9));
			var balls:Vector.<Ball> = new <Ball>[new Ball()];
			trace(balls.indexOf(balls[0]), counts.join("+"), typed.every(null), untyped.keys);
		}

		private function texts(typed:String, untyped:*):void {
			trace(typed.toUpperCase(), untyped.toUpperCase(), typed.localeCompare("Strand"));
			var back:int = -2, nothing:* = null;
			trace(typed.substr(0, back), untyped.substr(0, back), "null".indexOf(nothing));
			trace(untyped.replace("-", "$&$&"), untyped.split(""), typed.lastIndexOf("S", back));
			trace(escapeMultiByte("é 1"), unescapeMultiByte("%C3%A9%E9"));
		}

		private function numbers(whole:uint, typed:Number, untyped:*):void {
			trace(whole.toString(16), typed.toString(16), typed.toFixed(1), whole.toFixed(2));
			trace(typed.toExponential(2), untyped.toExponential(1), typed.toPrecision(2));
			for (var name:String in int) trace(name);
		}

		private function dates(typed:Date):void {
			var holder:Object = { when: typed };
			holder.when.date += 1;
			trace(typed.month, holder.when.hours, typed.toDateString());
			trace(isNaN(Date.parse("2010-01-31")), new Date("Jan 2 2011").fullYear);
		}

		private function patterns(typed:RegExp):void {
			var holder:Object = { dotall: "own", pattern: /a.b/s };
			trace(typed.dotall, typed.extended, holder.dotall, holder.pattern.dotall, typed is RegExp);
			trace("abbcb".match(typed), "x".match(typed).length, /(?P<n>\d+) px/x.exec("12px").n);
			trace(RegExp("a|b").test("b"), "a1b".split(/(\d)/));
		}

		private function json():void {
			trace(JSON.stringify(new Ball()), JSON.stringify([new <int>[1], undefined]));
			try {
				JSON.parse("{");
			} catch (error:SyntaxError) {
				trace(error.errorID);
			}
		}

		private function bytes(list:ByteArray):void {
			var output:IDataOutput = list;
			output.writeByte(0xe9);
			output.writeUTFBytes("té");
			list.position = 0;
			var input:IDataInput = list as IDataInput;
			trace(input.readUTFBytes(input.bytesAvailable), list is IDataOutput);
		}
	}
}

class Ball {
	public var size:int = 2;
	private var secret:int = 3;
}
