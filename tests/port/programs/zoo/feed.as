package zoo {
  public function feed(animal:Animal, portions:int):int { return animal.legs * portions; }
}
