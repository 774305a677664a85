class Cart {
  lazy #total = sum(this.items);
  lazy #owner;
}
