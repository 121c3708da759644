package {
  import flash.display.Sprite;
  import statics.*;
  import zoo.Animal;
  import zoo.feed;
  import zoo.keeper;

  use namespace keeper;

  public class Files extends Sprite {
    public static const SCALE:int = 2;
    public function Files() {
      trace(Palette.DEFAULT.describe(), Palette.NAMES, Units.BASE, Swatch.made);
      for each (var kind:String in ["cat", "dog"]) {
        var animal:Animal = Animal.create(kind);
        trace(animal.speak(), animal.legs, feed(animal, 2.5), animal.secret);
      }
    }
  }
}
