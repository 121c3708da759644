package {
  public class Board {
    public static var half:Number = Layout.AREA.width / 2;
  }
}
