/** @jsxImportSource preact */

// Copyright stays too, wherever it has a tag.
/** @license MIT */
/*! So does this. */

export const parts = {
  lazy first() { return <p />; },
  lazy second() { return []; },
  lazy third() { return []; },
  lazy typed() { return /** @type {string[]} */ ([]); },
  // About the variable.
  lazy plain() { return []; },
};

function wrapped() {
  /** @preserve In a function too. */
  return { b: 1, /** The field. */ lazy a() { return []; }, lazy inner() { return []; } };
}
