export const cache = { lazy table: build() };

class Registry {
  static lazy entries = scan();
}
