package
{
    import flash.display.*;
    import flash.events.*;
    import flash.geom.Point;

    public class Scopes extends Sprite
    {
        private var total:int = 10;
        private var later:Function = function():int { return total * 2; };

        public function Scopes():void
        {
            hoisting(); closures(); labels(); withs(); errors(); listeners(); switches();
            trace(count(1, 2, 3), later(), fileLevel(2), WIDTH, log.length);
        }

        private function hoisting():void
        {
            trace(early, early2, inner());
            var early:int = 5, early2:String = "x";
            function inner():String { return "inner " + early + " " + total; }
            trace(inner());
            for (var i:int = 0; i < 3; i++) { var kept:int; kept += i; var fresh:int = 0; fresh += i; }
            trace(i, kept, fresh);
            for (var j:int = 0, k:int = 5; j < 2; j++) k--;
            for (var j:int = 10; j < 12; j++) {}
            trace(k);
            if (total > 100) { var never:Number = 1; }
            trace(never);
            var self:int = self + 1, let:int = 2, yield:int = 3, bind:int = 4;
            trace(self, let, yield, bind);
            if (self) { function nested():int { return self + let; } }
            trace(nested());
            var total:int = 1;
            trace(total, this.total);
        }

        private function closures():void
        {
            var list:Array = [];
            for (var i:int = 0; i < 3; i++) { var square:int = i * i; list.push(function():String { return i + ":" + square + ":" + total; }); }
            for each (var f:Function in list) trace(f());
            var fact:Function = function self(n:int):int { return n < 2 ? 1 : n * self(n - 1); };
            trace(fact(5));
            var o:Object = {total: 3, tell: function():String { return this.total + "/" + total; }};
            trace(o.tell());
            var counter:Function = (function():Function { var n:int; return function():int { return ++n; }; })();
            counter(); trace(counter());
            function add(n:int):void { total += n; }
            new Array(1, 2).forEach(function(n:*, index:int, all:Array):void { add(n); });
            trace(total);
        }

        private function count(...numbers):int { return sum.apply(this, numbers) + numbers.length; }
        private function sum(a:int = 0, b:int = 0, c:int = 0):int
        {
            var result:int = 0;
            for (var i:int = 0; i < arguments.length; i++) result += arguments[i];
            return result + arguments.slice(1).length;
        }

        private function labels():void
        {
            var out:String = "";
            outer: for (var y:int = 0; y < 3; y++) {
                for (var x:int = 0; x < 3; x++) {
                    if (x == 2) continue outer
                    if (y == 2) break outer
                    out += x + "" + y + " "
                }
            }
            block: { out += "in"; if (out) break block; out += "never"; }
            do out += "!"; while (out.length < 16)
            trace(out, this.x, x);
        }

        private function withs():void
        {
            var p:Point = new Point(1, 2), z:int = 9;
            with (p) { x += 10; y = z; offset(1, 1); trace(length > 0, x, total); }
            trace(p, x);
            var o:Object = {x: 5, extra: "e", z: 1};
            with (o) { x = 6; y = 7; trace(extra, z, Math.abs(-x)); }
            trace(o.x, o.y, x, y);
            with (addChild(new Shape)) { name = "shape"; with (graphics) { beginFill(0); drawRect(0, 0, 30, 20); } trace(name, width); }
            with (getChildAt(0)) graphics.drawRect(0, 0, 50, 20);
            trace(getChildAt(0).width);
            with (Math) trace(floor(PI), max(1, 2));
        }

        private function errors():void
        {
            for each (var thrown:* in [new RangeError("r"), new Custom("c", 7), new Error("e", 3), "text", 4]) {
                try { throw thrown; }
                catch (e:RangeError) { trace("range", e.message, e.name); }
                catch (c:Custom) { trace("custom", c.message, c.errorID, c.name, c); }
                catch (e:Error) { trace("error", e.errorID); }
                catch (s:String) { trace("string", s); }
                catch (other:*) { trace("other", other); }
                finally { total++; }
            }
            try { try { throw new TypeError("t"); } catch (e:RangeError) { trace("wrong"); } } catch (e:Error) { trace("passed on", e is TypeError); }
            try { var none:Sprite; none.x = 1; } catch (e:TypeError) { trace(e.errorID); }
            try { Sprite(getChildAt(0)); } catch (e:TypeError) { trace(e.errorID); }
            try { getChildAt(9); } catch (e:RangeError) { trace(e.errorID); }
            trace(getChildAt(0) as Sprite, Sprite(null), getChildAt(0) is IBitmapDrawable, this is IEventDispatcher, {} is IEventDispatcher);
        }

        private function onPing(e:Event):void { trace("private", total); removeEventListener(e.type, onPing); }
        public function onPong(e:Event):void { trace("public", total); e.currentTarget.removeEventListener(e.type, arguments.callee); }
        private static function onStatic(e:Event):void { trace("static"); }
        private function listeners():void
        {
            addEventListener("a", onPing); addEventListener("a", this.onPing);
            addEventListener("a", onPong); addEventListener("a", this["onPong"]);
            addEventListener("a", onStatic);
            addEventListener("a", function(e:Event):void { trace("once", total); removeEventListener("a", arguments.callee); });
            var untyped:* = new Listener("other");
            addEventListener("a", untyped.hear);
            dispatchEvent(new Event("a"));
            removeEventListener("a", onStatic); removeEventListener("a", Listener(untyped).hear);
            trace(hasEventListener("a"), onPong == onPong, untyped.hear == new Listener("").hear);
            var draw:Function = graphics.drawRect; graphics.beginFill(0); draw(0, 0, 80, 5); trace(width);
        }

        private function switches():void
        {
            for (var i:int = 0; i < 4; i++) switch (i) {
                case 0: var word:String = "zero"; trace(word);
                case 1: var word:String = "falls"; trace(word); break;
                default: trace("default");
                case 3: { trace("three"); }
            }
        }
    }
}

import flash.events.Event;

const WIDTH:int = 465 / 2;
var log:Array = [new Listener("first")];
for (var n:int = 0; n < 2; n++) log.push(n);
function fileLevel(times:int):String { log.push(times); return log[0].name + n; }

class Listener
{
    public var name:String;
    function Listener(name:String) { this.name = name; }
    public function hear(e:Event):void { trace(name, "heard", WIDTH); }
}

class Custom extends Error
{
    public function Custom(message:String, id:int) { super("custom " + message, id); }
}
