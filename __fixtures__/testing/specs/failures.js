// Tests that fail on purpose. Each "recovers" test checks that the one before it left nothing behind.

import assert from "node:assert/strict";
import { cleanUp, eager, given } from "babel-plugin-lazy-properties/testing";
import { afterAll, afterEach, beforeAll, beforeEach, describe, test } from "./runner.js";

const fail = (message) => () => {
  throw new Error(message);
};

describe("failures", () => {
  let cleaned = 0;
  const $ = given({
    role: "user",
    lazy list: cleanUp([], () => cleaned++),
    lazy brittle: cleanUp(cleanUp(1, fail("first clean-up broke")), fail("second clean-up broke")),
    async lazy row() {
      throw new Error("no row");
    },
  });

  const cases = {
    test: () => test("test fails", fail("in the test")),
    beforeEach: () => (beforeEach(fail("in beforeEach")), test("beforeEach fails", () => {})),
    afterEach: () => (afterEach(fail("in afterEach")), test("afterEach fails", () => {})),
    afterAll: () => test("afterAll fails", () => {}),
    eager: () => (eager($, "row"), test("eager fails", () => {})),
    cleanUp: () => test("clean-up fails", () => void $.brittle),
  };
  for (const [name, declare] of Object.entries(cases)) {
    describe(name, () => {
      if (name === "afterAll") afterAll(fail("in afterAll"));
      given($, { role: "admin" });
      beforeEach(() => void $.list.push(1));
      declare();
    });

    describe(`after ${name}`, () => {
      let before;
      beforeAll(() => {
        assert.throws(() => $.role, /outside a test/);
        [before, cleaned] = [cleaned, 0];
      });
      afterAll(() => void (cleaned = 0));
      test(`recovers from ${name}`, () => assert.deepEqual([$.role, $.list, before], ["user", [], 1]));
    });
  }
});
