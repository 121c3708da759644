package zoo.kinds {
  import zoo.Animal;
  public class Cat extends Animal {
    private var sounds:Array = ["mew", "purr"];
    override public function speak():String { return sounds.shift(); }
  }
}
