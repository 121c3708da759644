package {
  import flash.display.*;
  import flash.utils.*;

  public class Classes extends Sprite {
    private var area:Number = SIDE * SIDE + offset();
    private const SIDE:int = 4;
    public static var table:Array = build(COUNT);
    public static const COUNT:int = 3;
    private static var started:String = "no";
    { started = "yes"; }

    private static function build(n:int):Array { var all:Array = []; while (n--) all.push(n); return all; }
    private function offset():Number { return SIDE / 8; }

    public function Classes() {
      graphics.beginFill(0);
      super();
      trace(area, table, started);

      var label:Label = new Label("hello", 3);
      trace(label.describe(), new FancyLabel().describe());
      trace(new Picture(6).width, new Sized().seen);

      var child:Child = new Child();
      trace(child.parentSecret(), child.childSecret(), child.shared, child.parentShared());
      child.size = 4.5; child.tint = 3; child.x = 10;
      trace(child.size, child.tint, child.x, Child.made(), Parent.KIND, Child.KIND);

      var shapes:Array = [new Circle, new Square, "neither"];
      for each (var each:* in shapes) trace(each is IShape, each is IRound, each as IRound, each is IShape ? IShape(each).area : -1);
      var kind:Class = shapes.length ? Circle : Square;
      trace(new kind() is kind, shapes[1] is kind, new (Object(shapes[1]).constructor));

      var bag:Bag = new Bag();
      bag.extra = 1; bag["more"] = 2; delete bag.more;
      for (var key:String in bag) trace(key, bag[key]);
      for (key in child) trace("sealed", key);
      trace("fixed" in bag, bag.hasOwnProperty("extra"), child.hasOwnProperty("size"), child.hasOwnProperty("none"));
      var clip:MovieClip = new MovieClip(); clip.speed = 2.5; clip.speed *= 2;
      for (key in clip) trace(key, clip[key]);

      var speaker:Speaker = new Speaker();
      trace(speaker.english::greet(), speaker.french::greet(), speaker.both());

      trace(getQualifiedClassName(Classes), getQualifiedClassName(graphics), getQualifiedClassName(Sprite), getQualifiedSuperclassName(Classes));
      trace(getQualifiedClassName(1), getQualifiedClassName(1.5), getQualifiedClassName("s"), getQualifiedClassName([]), getQualifiedClassName(null));
      var name:String = "flash.display." + "Shape";
      trace(new (getDefinitionByName(name) as Class), getDefinitionByName("flash.geom::Point"), new flash.display.Shape);
      try { getDefinitionByName(name + "s"); } catch (e:ReferenceError) { trace(e.errorID); }
      var stack:Stack = new Stack(); stack.push(1, 2); trace(stack.top, stack.length);
    }
  }
}

import flash.display.*;

namespace english;
namespace french = "urn:fr";

class Component extends Sprite {
  protected var parts:Array = ["frame"];
  public function Component(depth:int = 0) { trace("component", depth); init(); }
  protected function init():void { addChildren(); }
  protected function addChildren():void {}
}

class Label extends Component {
  private var text:String = "";
  private var built:Boolean = false;
  private var log:Array = ["made"];
  private var depth:int;
  public function Label(text:String, depth:int) {
    this.text = text;
    this.depth = depth * 2;
    trace("before super");
    super(this.depth);
    log.push("finished");
  }
  override protected function addChildren():void { built = true; parts.push(text); log.push("children"); }
  public function describe():String { return [text, built, depth, parts, log].join(" "); }
}

class FancyLabel extends Label {
  private var frills:Array = [1];
  public function FancyLabel() { super("fancy", 1); }
  override protected function addChildren():void { super.addChildren(); frills.push(2); }
  override public function describe():String { return super.describe() + " " + frills; }
}

class Picture extends Bitmap {
  private var pixels:BitmapData;
  public function Picture(side:int) { pixels = new BitmapData(side, side); super(pixels); pixels.setPixel(0, 0, 1); }
}

class Measured {
  protected var extent:int = 1;
  public var seen:int;
  public function Measured() { seen = extent; }
}
class Sized extends Measured {
  public function Sized() { extent = 9; super(); }
}

class Parent extends Sprite {
  public static const KIND:String = "parent";
  protected static var instances:int;
  private var secret:String = "parent's";
  private var shared:int = 1;
  private var _size:Number = 0, _tint:uint;
  public function Parent() { instances++; }
  private function name2():String { return "p"; }
  public function parentSecret():String { return secret + name2(); }
  public function parentShared():int { return shared; }
  public function get size():Number { return _size; }
  public function set size(value:Number):void { _size = value; }
  public function get tint():uint { return _tint; }
  public function set tint(value:uint):void { _tint = value; }
}

class Child extends Parent {
  public static const KIND:int = 2;
  private var secret:int = 42;
  public var shared:String = "mine";
  private function name2():String { return "c"; }
  public function childSecret():String { return secret + name2(); }
  public static function made():int { return instances; }
  override public function set size(value:Number):void { super.size = value * 2; }
  override public function get tint():uint { return super.tint + 1; }
  override public function set x(value:Number):void { super.x = value + 1; }
}

interface IShape { function get area():Number; function grow(by:Number = 1):void; }
interface IRound extends IShape {}
class Circle implements IRound { public function get area():Number { return 3; } public function grow(by:Number = 1):void {} }
final class Square implements IShape { public function get area():Number { return 4; } public function grow(by:Number = 1):void {} }
dynamic class Bag { public var fixed:int = 1; }
dynamic class Stack extends Array { public function get top():* { return this[length - 1]; } }

class Speaker {
  english function greet():String { return "hello"; }
  french function greet():String { return "salut"; }
  public function both():String { return english::greet() + french::greet(); }
}
