#!/usr/bin/env node
class Report {
  // State
  title = "Café 🙂";
  /** The rows, once they are known. */
  #rows; // never cleared
  /** @type {string | null} */
  #text = null;

  constructor() {
    this.width = 80;
    this._total = undefined; // see below
  }

  /** The rows. */
  get rows() {
    // Only once.
    if (!this.#rows) { // the first time
      const rows = [];
      // Fill them.
      for (const line of this.lines) {
        rows.push(line);
      }

      this.#rows = rows; // done
    }

    return this.#rows; // always the same
  }

  get text() {
    if (this.#text === null) {
      this.#text = `one
        two ${[
          1,
        ]}
      three`;
    }

    return this.#text;
  }

  get /* a */ total /* b */ () {
    if (this._total !== undefined) return this._total;

    return (this._total =
      // Why.
      /** @type {number} */ (this.a + this.b));
  }

  get
  wrapped() {
    return (this._wrapped ??=
      make(
        1,
      ));
  }

  get hidden() {
    return shadow(
      this,
      "hidden",
      make(/* deep = */ true), // Why.
      /* hide = */ true
    );
  }

  get unbraced() {
    if (!this._unbraced)
      this._unbraced = {
        a: 1,
      };
    return this._unbraced;
  }
}
