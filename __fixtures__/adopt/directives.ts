// What this file is for.
let all;

class Shelf {
  // @ts-expect-error It has no such type.
  #a: Missing[];

  // Why there is a field,
  // on two lines.
  // eslint-disable-next-line no-underscore-dangle
  _b; // eslint-disable-line camelcase

  width = 1; // About the width.
  /* istanbul ignore next */
  #c;

  // #region Sizes
  #d;
  height = 2;
  // #endregion

  get a(): string[] {
    // @ts-ignore
    if (!this.#a) {
      this.#a = [];
    }
    // eslint-disable-next-line consistent-return
    return this.#a;
  }

  get b() {
    // eslint-disable-next-line no-array-constructor
    return (this._b ??= new Array());
  }

  get c() { return (this.#c ??= []); }
  get d() { return (this.#d ??= []); }
  get e() { return (this.#e ??= []); }
  static get all() { return (all ??= []); }

  #e;
}
