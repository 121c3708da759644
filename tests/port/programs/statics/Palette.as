package statics {
  public class Palette {
    public static const NAMES:Array = ["red", "green"];
    public static const DEFAULT:Swatch = new Swatch(1);
  }
}
