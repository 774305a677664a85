// Variables and their definitions, in the hands of code that expects ordinary getters.

import assert from "node:assert/strict";
import { isInitialized, reset } from "babel-plugin-lazy-properties/runtime";
import { given } from "babel-plugin-lazy-properties/testing";
import { describe, test } from "./runner.js";

const copy = (source) => Object.defineProperties({}, Object.getOwnPropertyDescriptors(source));

function harden(value, seen = new Set()) {
  if (Object(value) !== value || seen.has(value)) return value;
  seen.add(Object.freeze(value));
  for (const key of Reflect.ownKeys(value)) {
    const { value: inner, get, set } = Object.getOwnPropertyDescriptor(value, key);
    for (const next of [inner, get, set]) harden(next, seen);
  }
  return value;
}

const definitions = () => ({ first: "a", lazy list: [this.first] });

function startsAfresh(title, read) {
  for (const round of ["first", "second"]) {
    test(`${title} in the ${round} test`, () => {
      read().push(round);
      assert.deepEqual(read(), ["a", round]);
    });
  }
}

describe("the getters of variables", () => {
  const $ = given(definitions());
  const moved = copy($);
  const hardened = harden(copy($));
  const facade = new Proxy({}, { get: (_, key, receiver) => Reflect.get($, key, receiver) });

  startsAfresh("work on another object", () => moved.list);
  startsAfresh("work on a deeply frozen one", () => hardened.list);
  startsAfresh("work behind a proxy", () => facade.list);
  startsAfresh("work on an heir", () => Object.create($).list);

  test("take their setters along, and stay known to the runtime library", () => {
    assert.equal(isInitialized(hardened, "list"), false);
    moved.first = "b";
    assert.deepEqual([$.list, isInitialized(hardened, "list")], [["b"], true]);
    reset(hardened, "list");
    assert.equal(isInitialized($, "list"), false);
  });

  test("leave no hidden keys", () => {
    assert.equal(moved.list, $.list);
    for (const object of [$, moved]) assert.deepEqual(Reflect.ownKeys(object), ["first", "list"]);
  });

  test("can be spied on, and restored", () => {
    const original = Object.getOwnPropertyDescriptor($, "list");
    Object.defineProperty($, "list", { get: () => ["spy", ...original.get()] });
    assert.deepEqual($.list, ["spy", "a"]);
    Object.defineProperty($, "list", original);
    assert.deepEqual($.list, ["a"]);
  });

  test("cannot be replaced by a value that would outlive the test", () => {
    assert.throws(() => Object.defineProperty($, "list", { value: [] }), /change only by/);
  });
});

describe("deeply frozen variables", () => {
  const $ = harden(given(definitions()));
  startsAfresh("work", () => $.list);

  describe("with an override", () => {
    const $$ = given($, { first: "b", second: "c" });
    test("follow it", () => assert.deepEqual([{ ...$ }, $$.second], [{ first: "b", list: ["b"] }, "c"]));
  });
});

describe("definitions", () => {
  const frozen = given(harden(definitions()));
  const copied = given(copy(definitions()));

  startsAfresh("can be deeply frozen", () => frozen.list);
  startsAfresh("can be copied", () => copied.list);
});
