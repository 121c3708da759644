package zoo.kinds {
  import zoo.Animal;
  public class Dog extends Animal {
    override public function speak():String { return "woof"; }
  }
}
