package {
  public class Noisy {
    public static var count:int = 1;
    trace("noisy");
  }
}
