package {
  import flash.display.*;
  import flash.events.Event;
  import flash.geom.Matrix;

  /**
   * A cherry tree that sways and sheds its petals: a class file with a helper class, a `Vector`,
   * `for each` and an `int` random generator, run with no changes.
   */
  [SWF(width="640", height="440", backgroundColor="#fbeee6", frameRate="60")]
  public class Blossom extends Sprite {
    private static const GROUND:int = 392;

    private var tree:Shape = new Shape();
    private var crown:Shape = new Shape();
    private var petals:Vector.<Petal> = new Vector.<Petal>();
    private var time:Number = 0;
    private var seed:uint;

    public function Blossom() {
      drawLandscape();
      addChild(tree);
      addChild(crown);
      for (var i:int = 0; i < 60; i++) petals.push(addChild(new Petal) as Petal);
      addEventListener(Event.ENTER_FRAME, onFrame);
      onFrame(null);
    }

    private function drawLandscape():void {
      var box:Matrix = new Matrix();
      box.createGradientBox(640, GROUND, Math.PI / 2);
      with (graphics) {
        beginGradientFill(GradientType.LINEAR, [0x9fc4e0, 0xfbeee6], [1, 1], [0, 235], box);
        drawRect(0, 0, 640, 440);
        beginFill(0xfffaf0, 0.9);
        drawCircle(505, 110, 54);
        beginFill(0x4c5f6b);
        moveTo(0, GROUND + 22);
        curveTo(300, GROUND - 40, 640, GROUND + 30);
        lineTo(640, 440);
        lineTo(0, 440);
      }
    }

    private function onFrame(event:Event):void {
      time += 0.02;
      seed = 20; // The same tree every frame.
      tree.graphics.clear();
      crown.graphics.clear();
      grow(300, GROUND, -Math.PI / 2, 78, 8);
      for each (var petal:Petal in petals) petal.drift(time);
    }

    private function grow(x:Number, y:Number, angle:Number, length:Number, depth:int):void {
      angle += Math.sin(time + depth * 0.6) * 0.012;
      var endX:Number = x + Math.cos(angle) * length;
      var endY:Number = y + Math.sin(angle) * length;
      var bend:Number = (random() - 0.5) * length * 0.4;
      tree.graphics.lineStyle(0.6 + depth * depth * 0.26, 0x3a2a33);
      tree.graphics.moveTo(x, y);
      tree.graphics.curveTo((x + endX) / 2 + bend, (y + endY) / 2, endX, endY);
      if (depth < 3) {
        crown.graphics.beginFill(random() < 0.5 ? 0xf48fb1 : 0xffd9e4, 0.7);
        crown.graphics.drawCircle(endX, endY, 3 + random() * 6);
      }
      if (depth == 0) return;
      grow(endX, endY, angle - 0.2 - random() * 0.4, length * (0.7 + random() * 0.18), depth - 1);
      grow(endX, endY, angle + 0.2 + random() * 0.4, length * (0.7 + random() * 0.18), depth - 1);
    }

    private function random():Number {
      seed = seed * 69069 + 1; // It wraps, because it is a uint.
      return seed / 4294967296;
    }
  }
}

import flash.display.Shape;

class Petal extends Shape {
  private var phase:Number = Math.random() * 10;

  public function Petal() {
    graphics.beginFill(0xf48fb1, 0.85);
    graphics.drawEllipse(-4, -2, 8, 4);
    x = 140 + Math.random() * 500;
    y = 120 + Math.random() * 320;
  }

  public function drift(time:Number):void {
    x += 0.5 + Math.sin(time * 2 + phase) * 0.5;
    y += 0.45;
    rotation = (time + phase) * 70;
    if (y > 445 || x > 645) {
      x = 150 + Math.random() * 300;
      y = 110 + Math.random() * 110;
    }
  }
}
