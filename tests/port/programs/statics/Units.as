package statics {
  public class Units {
    public static const BASE:Number = Math.sqrt(16) * Files.SCALE;
  }
}
