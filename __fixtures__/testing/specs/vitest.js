import { setImmediate as tick } from "node:timers/promises";
import { cleanUp, given } from "babel-plugin-lazy-properties/testing";
import { afterEach, aroundEach, beforeEach, describe, expect, test } from "vitest";

const $ = given({ role: "user", lazy list: cleanUp([this.role], (list) => cleaned.push(list.join())) });
const cleaned = [];

describe.concurrent("concurrent blocks", () => {
  let arrived = 0;
  beforeEach(() => void $.list.push("before"));
  afterEach(() => void $.list.push("after"));

  describe.each(["admin", "guest"])("%s", (role) => {
    given($, { role });
    test.each(["x", "y"])("keep their values apart in %s", async (name) => {
      $.list.push(name);
      for (arrived++; arrived < 4; ) await tick();
      expect($.list).toEqual([role, "before", name]);
    });
  });
});

test("each concurrent test cleaned up its own", () => {
  expect(cleaned.splice(0).sort()).toEqual(
    ["admin,before,x,after", "admin,before,y,after", "guest,before,x,after", "guest,before,y,after"],
  );
});

describe("Vitest's own hooks", () => {
  aroundEach(async (runTest) => {
    $.list.push("around");
    await runTest();
    $.list.push("around");
  });

  describe("inside", () => {
    given($, { role: "admin" });
    const withFixture = test.extend({ size: ({}, use) => use($.list.length) });
    withFixture("see the values", ({ size, onTestFinished }) => {
      onTestFinished(() => void $.list.push("finished"));
      expect(size).toBe(2);
    });
  });
});

test("the clean-up followed them", () => expect(cleaned).toEqual(["admin,around,finished,around"]));

let leftover, resume;
test("leaves code running", () => {
  leftover = new Promise((resolve) => (resume = resolve)).then(() => $.list);
});
test("does not share with that code", async () => {
  resume();
  await expect(leftover).rejects.toThrow(/after its test had ended/);
});
