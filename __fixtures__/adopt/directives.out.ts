// What this file is for.

class Shelf {
  width = 1; // About the width.

  // #region Sizes
  height = 2;
  // #endregion

  lazy a(): string[] {
    return [];
  }

  // Why there is a field,
  // on two lines.
  lazy b() {
    // eslint-disable-next-line no-array-constructor
    return new Array();
  }

  lazy c() { return []; }
  lazy d() { return []; }
  lazy e() { return []; }
  static lazy all() { return []; }
}
