/** @jsxImportSource preact */
let first;

// Copyright stays too, wherever it has a tag.
/** @license MIT */
let second;
/*! So does this. */
let third;

/** @type {string[]} */
let typed;
// About the variable.
let plain;

export const parts = {
  get first() { return first ??= <p />; },
  get second() { return second ??= []; },
  get third() { return third ??= []; },
  get typed() { return typed ??= []; },
  get plain() { return plain ??= []; },
};

function wrapped() {
  /** @preserve In a function too. */
  let inner;
  return { /** The field. */ _a: null, b: 1, get a() { return this._a ??= []; }, get inner() { return inner ??= []; } };
}
