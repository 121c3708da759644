package {
	import flash.display.Sprite;
	import flash.events.IEventDispatcher;
	import flash.geom.Point;
	import flash.system.ApplicationDomain;
	import flash.utils.*;

	public class Reflection extends Sprite {
		public static const KIND:String = "mirror";
		 public var corners:Vector.<Point>;
		private var hidden:int;

		public function Reflection(size:int = 1) {
			if (size == 0) return;
			describing();
			finding("flash.geom.Point", "flash.display::Shape");
		}

		public function get depth():int { return hidden; }
		public function set level(value:Number):void {}
		public function turn(by:Number, about:Point = null, ...rest):Boolean { return true; }

		private function describing():void {
			var type:XML = describeType(new Reflection(0));
			trace(type.@name, type.@base, type.@isDynamic, type.@isStatic, type.extendsClass.length());
			trace(type.variable.(@name == "corners").@type, type.variable.(@name == "hidden").length());
			for each (var wanted:String in ["depth", "level", "alpha", "graphics"]) {
				var accessor:XML = type.accessor.(@name == wanted)[0];
				trace(accessor.@access, accessor.@type, accessor.@declaredBy);
			}
			var method:XML = type.method.(@name == "turn")[0];
			trace(method.@returnType, method.parameter.toXMLString());
			trace(type.implementsInterface.(@type == getQualifiedClassName(IEventDispatcher)).length());

			var statics:XML = describeType(Reflection);
			trace(statics.@base, statics.constant.@name, statics.factory.constructor.parameter.@optional);
			trace(describeType(new Point()).variable.length(), describeType(null).@name, describeType(1).@name);
		}

		private function finding(first:String, second:String):void {
			var domain:ApplicationDomain = ApplicationDomain.currentDomain;
			trace(getDefinitionByName(first), domain.getDefinition(second), domain.hasDefinition(first + "s"));
			trace(this is (getDefinitionByName("flash.events." + "IEventDispatcher") as Class));
			var list:* = new (getDefinitionByName(getQualifiedClassName(new Vector.<Point>())) as Class)(2);
			trace(list.length, list is Vector.<Point>, getQualifiedSuperclassName(Reflection));
			trace(getDefinitionByName(getQualifiedClassName(Reflection)) == Reflection, getQualifiedSuperclassName(1));
		}
	}
}
