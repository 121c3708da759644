package {
  public class Main {
    public function Main() {
      Layout.AREA.width = 300;
      trace("started");
      trace(Board.half, Noisy.count);
    }
    public function never():int { return Unused.count; }
  }
}
