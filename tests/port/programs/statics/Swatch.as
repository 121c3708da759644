package statics {
  public class Swatch {
    public static var made:int;
    private static const SIDE:Number = Units.BASE * 2;
    private var index:int;
    public function Swatch(index:int) { this.index = index; made++; }
    public function describe():String { return Palette.NAMES[index] + " " + SIDE; }
  }
}
