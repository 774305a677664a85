export class Cart {
  items = [];
  lazy total = sum(this.items);
}
