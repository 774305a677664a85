import assert from "node:assert/strict";
import { before, describe, test } from "node:test";
import { setImmediate as tick } from "node:timers/promises";
import { cleanUp, given } from "babel-plugin-lazy-properties/testing";

const cleaned = [];
const $ = given({ role: "user", lazy list: cleanUp([this.role], (list) => cleaned.push(list.join())) });

test("a parent test", async (t) => {
  $.role = "parent";
  t.after(() => $.list.push("after"));
  $.list.push(1);
  await t.test("gives a subtest its definitions, but not its values", () => $.list.push(2));
  assert.deepEqual($.list, ["parent", 1]);
});

test("skips itself", (t) => {
  $.list.push("skipped");
  t.skip();
});

test("each cleaned up last", () => assert.deepEqual(cleaned, ["parent,2", "parent,1,after", "user,skipped"]));

describe("concurrent tests", { concurrency: true }, () => {
  let arrived = 0;
  let checked = 0;
  for (const name of ["x", "y"]) {
    test(`are refused in ${name}`, async () => {
      for (arrived++; arrived < 2; ) await tick();
      try {
        assert.throws(() => $.list, /concurrent tests are running/);
      } finally {
        for (checked++; checked < 2; ) await tick();
      }
    });
  }
});

describe("concurrent blocks whose tests do not overlap", { concurrency: true }, () => {
  let finish;
  const finished = new Promise((resolve) => (finish = resolve));

  describe("first", () => {
    given($, { role: "first" });
    test("sees only its own override", (t) => {
      t.signal.addEventListener("abort", finish);
      assert.equal($.role, "first");
    });
  });

  describe("second", () => {
    given($, { role: "second" });
    before(() => finished);
    test("sees only its own override", () => assert.equal($.role, "second"));
  });
});
