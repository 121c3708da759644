package {
  public class Unused {
    public static var count:int = 1;
    trace("unused");
  }
}
