package {
  import flash.display.Sprite;

  /** A star, in a class file that the Flash compiler would take as it is. */
  [SWF(width="400", height="400", backgroundColor="#1b1740")]
  public class Star extends Sprite {
    public function Star() {
      graphics.lineStyle(10, 0xff6a3d);
      graphics.beginFill(0xffd23f);
      graphics.moveTo(200, 50);
      for (var i:int = 1; i <= 10; i++) {
        var radius:Number = i % 2 ? 72 : 165, angle:Number = i * Math.PI / 5;
        graphics.lineTo(200 + radius * Math.sin(angle), 215 - radius * Math.cos(angle));
      }
    }
  }
}
