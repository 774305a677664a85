class Cart {
  lazy total = sum(this.items);
}
