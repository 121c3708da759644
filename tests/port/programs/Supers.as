package {
  import flash.display.Sprite;

  public class Supers extends Sprite {
    public function Supers() {
      trace(new Counter().run());
      trace(new Spot().run());
      trace(new Pile().run());
      trace(new Fault().run());
    }
  }
}

import flash.geom.Point;

class Tally {
  public var count:int = 3;
  protected const STEP:Number = 1.5;
  public var action:Function = function(n:int):int { return n * 2; };
  public function get label():String { return "tally"; }
}

class Counter extends Tally {
  override public function get label():String { return "counter"; }
  public function run():String {
    super.count += super.STEP;
    super.count++;
    return [super.count, count, super.action(4), super.label, label].join(" ");
  }
}

class Spot extends Point {
  public function run():String {
    super.x = 3; super.y += 4;
    return [super.x, super.y, super.length].join(" ");
  }
}

dynamic class Pile extends Array {
  public function run():String {
    super.push(10, 9, 100);
    super.sort(Array.NUMERIC);
    return [super.length, super.join("<"), super.hasOwnProperty("2")].join(" ");
  }
}

class Fault extends Error {
  public function Fault() { super("broken", 7); }
  public function run():String { return super.message + " " + super.errorID; }
}
