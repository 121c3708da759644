package zoo {
  public namespace keeper = "urn:keeper";
}
