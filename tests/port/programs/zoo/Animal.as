package zoo {
  import zoo.kinds.*;
  public class Animal {
    public var legs:int = 4;
    keeper var secret:String = "hidden";
    public static function create(kind:String):Animal { return kind == "cat" ? new Cat() : new Dog(); }
    public function Animal() { trace(speak()); }
    public function speak():String { return "..."; }
  }
}
