// Clean-ups in a file that defines its variables at the top level, below its afterEach hook.

import assert from "node:assert/strict";
import { cleanUp, given } from "babel-plugin-lazy-properties/testing";
import { afterAll, afterEach, beforeAll, describe, test } from "./runner.js";

const log = [];
afterEach(() => void (log.length === 1 && log.push("afterEach")));
const $ = given({ lazy row: cleanUp(log.push("made"), () => log.push("cleaned")) });

describe("a block with no given", () => {
  afterAll(() => void log.push("afterAll"));
  test("makes a value", () => assert.equal($.row, 1));
});

describe("the next block", () => {
  beforeAll(() => void log.push("beforeAll"));
  test("finds it cleaned up first", () => {
    assert.deepEqual(log, ["made", "afterEach", "cleaned", "afterAll", "beforeAll"]);
  });
});
