package {
  import flash.geom.Rectangle;
  public class Layout {
    public static const AREA:Rectangle = new Rectangle(0, 0, 100, 100);
  }
}
