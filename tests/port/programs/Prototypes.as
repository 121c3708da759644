package {
	import flash.display.Sprite;
	import flash.utils.flash_proxy;

	public class Prototypes extends Sprite {
		public function Prototypes() {
			extending();
			constructing();
			proxies();
			namespaces(loud);
			namespaces(quiet);
		}

		private function extending():void {
			Array.prototype.last = function ():* { return this[this.length - 1]; };
			String.prototype.twice = function ():String { return this + this; };
			var list:Array = [1, 2], text:* = "ab";
			trace(list.last(), text.twice(), list.hasOwnProperty("last"), "last" in list);
			delete Array.prototype.last;
			trace(list.last, Object.prototype.toString.call(list));

			Object(Voice).prototype.extra = 5;
			var voice:* = new Voice();
			trace(voice.extra, voice.hasOwnProperty("extra"), Object(Voice).prototype is Voice);
		}

		private function constructing():void {
			var Dot:Function = function (x:int):void { this.x = x; };
			Dot.prototype.double = function ():int { return this.x * 2; };
			var dot:* = new Dot(4);
			trace(dot.double(), dot, dot instanceof Dot, typeof new Function());
		}

		private function proxies():void {
			var bag:Bag = new Bag(), untyped:* = bag;
			bag.colour = "red";
			untyped[0] = "first";
			bag.@id = 7;
			trace(bag.colour, untyped.colour, bag[0], bag.@id, bag.size, bag.shout(1, 2));
			trace("colour" in bag, bag.hasOwnProperty("none"), bag.flash_proxy::getProperty("0"));
			delete bag.colour;
			for (var key:String in bag) trace(key);
			for each (var value:* in untyped) trace(value);
			trace(String(bag));
		}

		private function namespaces(manner:Namespace):void {
			var voice:Voice = new Voice();
			trace(voice.manner::say(), voice.manner::["say"](), manner == loud, manner.uri);
		}
	}
}

import flash.utils.Proxy;
import flash.utils.flash_proxy;

namespace loud = "urn:loud";
namespace quiet = "urn:quiet";

class Voice {
	loud function say():String { return "HEY"; }
	quiet function say():String { return "hey"; }
}

dynamic class Bag extends Proxy {
	private var keys:Array = [];
	private var values:Array = [];

	public function get size():int { return keys.length; }

	private function keyOf(name:*):String {
		return (flash_proxy::isAttribute(name) ? "attribute " : "") + name;
	}

	override flash_proxy function getProperty(name:*):* { return values[keys.indexOf(keyOf(name))]; }
	override flash_proxy function hasProperty(name:*):Boolean { return keys.indexOf(name) >= 0; }
	override flash_proxy function callProperty(name:*, ...args):* { return name + "(" + args + ")"; }
	override flash_proxy function nextNameIndex(index:int):int { return index < size ? index + 1 : 0; }
	override flash_proxy function nextName(index:int):String { return keys[index - 1]; }
	override flash_proxy function nextValue(index:int):* { return values[index - 1]; }

	override flash_proxy function setProperty(name:*, value:*):void {
		keys.push(keyOf(name));
		values.push(value);
	}

	override flash_proxy function deleteProperty(name:*):Boolean {
		values.splice(keys.indexOf(keyOf(name)), 1);
		return keys.splice(keys.indexOf(keyOf(name)), 1).length > 0;
	}
}
