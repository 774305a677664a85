// How variables fit among a runner's hooks. Later tests check what earlier ones logged.

import assert from "node:assert/strict";
import { EventEmitter, once } from "node:events";
import { setImmediate as tick } from "node:timers/promises";
import { force, isInitialized, lazyObject, reset } from "babel-plugin-lazy-properties/runtime";
import { cleanUp, clear, eager, given, subject, useRunner } from "babel-plugin-lazy-properties/testing";
import { afterAll, afterEach, beforeAll, beforeEach, clearsMocks, describe, describeEach, fn, retriedTest, test } from "./runner.js";

const OUTSIDE = { name: "ReferenceError", message: /"role" was used outside a test/ };
const log = [];
let isLogging = false;
// Mocha runs top-level hooks for the tests of other files too.
const logs = (label) => () => void (isLogging && log.push(`${label} ${$.resource.role}`));

beforeEach(logs("beforeEach above"));
afterEach(logs("afterEach"));
const $ = given({
  role: "user",
  lazy resource: cleanUp((log.push("made"), { role: this.role }), async ({ role }) => {
    await tick();
    log.push(`cleaned ${role} ${$.role} ${this.role}`);
  }),
  lazy unused: cleanUp(1, () => log.push("cleaned unused")),
});
beforeEach(logs("beforeEach below"));
afterEach(logs("afterEach"));

describe("hooks", () => {
  describe("around a test", () => {
    afterEach(logs("afterEach"));
    given($, { role: "admin" });
    afterEach(logs("afterEach"));
    beforeAll(() => void (isLogging = true));
    afterAll(() => void (isLogging = false));
    test("run", logs("test"));
  });

  describe("afterwards", () => {
    test("all saw one value of the innermost override, and the clean-up came last", () => {
      assert.deepEqual(log.splice(0), [
        "made",
        "beforeEach above admin",
        "beforeEach below admin",
        "test admin",
        ...Array(4).fill("afterEach admin"),
        "cleaned admin admin admin",
      ]);
    });
  });
});

describe("outside a test", () => {
  const refuses = () => {
    assert.throws(() => $.role, OUTSIDE);
    assert.throws(() => ($.role = "x"), OUTSIDE);
    assert.throws(() => clear($), /clear\(\) was called outside a test/);
    assert.throws(() => cleanUp(1, () => {}), /cleanUp\(\) was called outside a test/);
    refusals++;
  };
  let refusals = 0;
  refuses();

  for (const name of ["first", "second"]) {
    describe(name, () => {
      beforeAll(refuses);
      afterAll(refuses);
      beforeAll(() => assert.throws(() => given($, { role: "late" }), /not in beforeAll or afterAll/));
      test("reads", () => assert.equal($.role, "user"));
    });
  }

  describe("last", () => {
    test("every use was refused", () => assert.equal(refusals, 5));
  });
});

describe("a table of blocks, with shared examples", () => {
  const hasRole = (role) => test("sees the override", () => assert.equal($.role, role));
  let other;

  describeEach(["editor", "guest"], (role) => {
    hasRole(role);
    other = given($, { role });
  });

  describe.skip("skipped", () => {
    given($, { role: "skipped" });
    hasRole("never run");
  });

  describe("afterwards", () => {
    test.skip("skipped", () => assert.fail());
    hasRole("user");
    test("refuses the variables of another block", () => assert.throws(() => other.role, /another describe block/));
  });
});

describe("eager", () => {
  const order = [];
  const $ = given({
    name: "outer",
    async lazy row() {
      await tick();
      order.push(`row ${this.name}`);
    },
    lazy other: order.push("other"),
  });

  describe("with names", () => {
    beforeEach(() => void order.push("before"));
    eager($, "row");
    beforeEach(() => void order.push("after"));

    describe("and an override", () => {
      given($, { name: "inner" });
      test("awaits them in its place among the hooks", async () => {
        await $.row;
        assert.deepEqual(order.splice(0), ["before", "row inner", "after"]);
      });
    });
  });

  describe("without names", () => {
    eager($);
    test("computes all", () => assert.deepEqual(order.splice(0), ["row outer", "other"]));
  });

  describe("in another block", () => {
    test("computes none", () => assert.deepEqual(order, []));
  });
});

describe("clean-ups", () => {
  const cleaned = [];
  const note = (value) => cleaned.push(value);
  const $ = given({
    name: "first",
    lazy db: cleanUp(`db ${this.name}`, note),
    lazy row: cleanUp(`row of ${this.db}`, note),
    lazy pending: cleanUp(tick("resolved"), note),
    lazy rejected: cleanUp(Promise.reject(new Error("no value")), note),
  });

  describe("of a test", () => {
    test("wait for its end", async () => {
      assert.equal($.row, "row of db first");
      $.name = "second";
      assert.equal($.db, "db second");
      await assert.rejects($.rejected, /no value/);
      assert.equal(typeof $.pending.then, "function");
      assert.deepEqual(cleaned, []);
    });
  });

  describe("afterwards", () => {
    test("have run, latest first, for forgotten values too", () => {
      assert.deepEqual(cleaned, ["resolved", "db second", "row of db first", "db first"]);
    });
  });
});

describe("code that a test does not call", () => {
  const server = new EventEmitter();
  const $ = given({ lazy list: [], lazy readLater: () => this.list });
  let timer, readLater;
  beforeAll(() => void (timer = setInterval(() => server.listenerCount("list") && server.emit("list", $.list))));
  afterAll(() => clearInterval(timer));

  test("sees the running test", async () => {
    assert.equal((await once(server, "list"))[0], $.list);
    readLater = $.readLater;
  });

  test("cannot use the `this` of a test that has ended", () => assert.throws(readLater, /after its test had ended/));
});

describe("a value that is not lazy", () => {
  const settings = { tags: ["a"], seen: new Set() };
  settings.self = settings;
  const $ = given({ settings, seen: settings.seen, untouched: [{ a: NaN }], lazy shared: settings });

  test("is that very object", () => {
    assert.equal($.settings, settings);
    assert.equal($.untouched.length, 1);
    $.seen.add(1);
  });

  test("is refused once a test has changed it", () => {
    assert.throws(() => $.settings, /"settings" is one object for all tests/);
    assert.throws(() => $.seen, /"seen" is one object for all tests/);
    assert.deepEqual([$.untouched.length, $.shared.seen.size], [1, 1]);
  });
});

describe("an instance or a mock function that is not lazy", () => {
  class Cart { items = []; }
  const values = () => ({ cart: new Cart(), date: new Date(0), bytes: Buffer.from("a"), api: { save: fn() } });
  const $ = given({ ...values(), untouched: values(), Cart, config: { lazy port: 80 } });

  test("may change in one test, even around a redefinition", () => {
    $.cart.items.push(1), $.date.setTime(1), $.bytes.fill(0), $.api.save();
    $.Cart.count = Object.keys($.untouched).length;
    given($, { own: [] }).own.push(1);
    $.other = 1;
    assert.equal($.config.port, 80);
    assert.deepEqual([$.cart.items, $.own], [[1], [1]]);
  });

  test("is refused in the next", () => {
    for (const key of ["cart", "date", "bytes"]) assert.throws(() => $[key], /is one object for all tests/);
    // A mock that the runner has cleared is as good as new.
    if (clearsMocks) assert.equal($.api.save.mock.calls.length, 0);
    else assert.throws(() => $.api, /is one object for all tests/);
    assert.deepEqual([$.untouched.cart.items, $.Cart.count], [[], 4]);
  });

  test("is not changed by a read of its lazy property", () => assert.equal($.config.port, 80));
});

describe("the runtime library", () => {
  const $ = given(lazyObject({ list: () => [], size() { return this.list.length; } }));

  for (const round of ["first", "second"]) {
    test(`works on variables in the ${round} test`, () => {
      assert.deepEqual([isInitialized($, "list"), isInitialized($, "missing")], [false, false]);
      force($);
      assert.deepEqual([isInitialized($, "list"), isInitialized($, "size")], [true, true]);
      $.list.push(1);
      reset($, "size");
      assert.equal($.size, 1);
      reset($);
      assert.deepEqual($.list, []);
    });
  }
});

if (retriedTest) {
  describe("a retried test", () => {
    const $ = given({ name: "declared", lazy list: [] });
    const seen = [];
    retriedTest("starts afresh", () => {
      seen.push([$.name, $.list.length]);
      $.name = "assigned";
      $.list.push(1);
      assert.deepEqual(seen, [["declared", 0], ["declared", 0]]);
    });
  });
}

describe("bad input", () => {
  test("gets an error that says what is wrong", async () => {
    for (const args of [[], [null], ["name"], [[]], [() => {}], [new Map()], [$], [$, undefined], [$, {}, {}]]) {
      assert.throws(() => given(...args), { name: "TypeError", message: /takes an object literal/ });
    }
    for (const call of [given, subject, eager, clear]) {
      assert.throws(() => call({}, {}), /must be the result of an earlier given/);
    }
    assert.throws(() => given({ set name(value) {} }), /"name" cannot have a setter/);
    assert.throws(() => given($, Object.freeze({ lazy role: super.role })), /frozen or sealed/);
    assert.throws(() => given(force(lazyObject({ a: () => [] }, { cache: "slot" }))), /"a" has a value already/);
    assert.throws(() => subject($, "typo"), /"typo" is not defined/);
    assert.throws(() => eager($, "typo"), /"typo" is not defined/);
    assert.throws(() => eager($, "role"), /cannot be called in a test/);
    assert.throws(() => cleanUp(() => {}), /takes a value and a function/);
    assert.throws(() => delete $.role, /change only by/);
    assert.throws(() => useRunner(), /takes all the exports/);
    assert.equal(given($, Object.freeze({ role: "frozen" })).role, "frozen");
    assert.equal(await $, $);
  });
});
