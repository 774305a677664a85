#!/usr/bin/env node
class Report {
  // State
  title = "Café 🙂";

  constructor() {
    this.width = 80;
  }

  /** The rows, once they are known. */
  // never cleared
  /** The rows. */
  lazy rows() {
    // Only once.
    // the first time
    const rows = [];
    // Fill them.
    for (const line of this.lines) {
      rows.push(line);
    }

    return rows; // done
    // always the same
  }

  lazy text() {
    return /** @type {string} */ (`one
        two ${[
        1,
      ]}
      three`);
  }

  // see below
  /* a */ lazy total /* b */ () {
    // Why.
    return /** @type {number} */ (this.a + this.b);
  }

  lazy wrapped() {
    return make(
      1,
    );
  }

  lazy hidden() {
    return make(/* deep = */ true); // Why.
  }

  lazy unbraced() {
    return {
      a: 1,
    };
  }
}
