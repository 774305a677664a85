// What a definition means. This runs under each set of plugin options, and with getters in place of `lazy`.

import assert from "node:assert/strict";
import { clear, given, subject } from "babel-plugin-lazy-properties/testing";
import { beforeEach, describe, test } from "./runner.js";

describe("a variable", () => {
  let made;
  const symbol = Symbol("key");
  const $ = given({
    lazy greeting: (made.push("greeting"), `Hello, ${this.name}`),
    lazy name: (made.push("name"), "Ada"),
    lazy nothing: void made.push("nothing"),
    lazy list: [],
    lazy [symbol]: [this.name],
    lazy flaky: made.push("flaky") === 1 ? assert.fail("first try") : "second try",
    lazy egg: this.hen,
    lazy hen: this.egg,
    shout() {
      return this.name.toUpperCase();
    },
  });
  beforeEach(() => {
    made = [];
  });

  for (const round of ["first", "second"]) {
    test(`is computed on demand, once, and afresh in the ${round} test`, () => {
      assert.deepEqual(made, []);
      assert.deepEqual([$.greeting, $.greeting, $.name], ["Hello, Ada", "Hello, Ada", "Ada"]);
      assert.deepEqual([$.nothing, $.nothing], [undefined, undefined]);
      assert.deepEqual(made, ["greeting", "name", "nothing"]);
      $.list.push(round);
      assert.deepEqual($.list, [round]);
      assert.equal($[symbol], $[symbol]);
      assert.equal($.shout(), "ADA");
    });
  }

  test("keeps nothing after a throw", () => {
    assert.throws(() => $.flaky, /first try/);
    assert.equal($.flaky, "second try");
  });

  test("is named in a cycle", () => {
    assert.throws(() => $.egg, { name: "ReferenceError", message: /"egg" depends on itself/ });
    given($, { lazy list: [...this.list] });
    assert.throws(() => $.list, /"list" depends on itself/);
  });

  test("can be redefined in a test, which forgets what was computed", () => {
    $.list.push(1);
    assert.equal($.greeting, "Hello, Ada");
    const $$ = given($, { lazy name: `${super.name} Lovelace`, extra: 1 });
    assert.deepEqual([$.greeting, $$.list, $.extra], ["Hello, Ada Lovelace", [], 1]);
    $.name = "Grace";
    assert.equal($$.greeting, "Hello, Grace");

    $.list.push(1);
    clear($);
    assert.deepEqual([$.greeting, $.list, $$.extra], ["Hello, Ada", [], undefined]);
    $.name = "left behind";
  });

  test("is not redefined for the next test", () => assert.equal($.name, "Ada"));
});

describe("an override", () => {
  let made;
  const $ = given({
    role: "user",
    lazy user: { role: this.role },
    lazy tags: (made++, ["a"]),
    lazy label: `${this.user.role} ${this.inner}`,
    describeRole() {
      return this.role;
    },
  });
  const tagged = { lazy tags: [...super.tags, this.role] };
  beforeEach(() => {
    made = 0;
  });

  test("does not apply before its block", () => assert.deepEqual([$.user.role, $.tags], ["user", ["a"]]));

  describe("in a block", () => {
    const $$ = given($, { role: "admin", lazy tags: [...super.tags, ...super.tags, "b"], inner: "inner" });

    test("is seen by outer variables, and builds on the outer value", () => {
      assert.equal($.label, "admin inner");
      assert.equal($.user, $$.user);
      assert.deepEqual($.tags, ["a", "a", "b"]);
      assert.equal(made, 1);
    });

    describe("in a deeper block, several times", () => {
      given($, tagged);
      given($$, { role: "owner" });
      given($, tagged);
      given($, {
        lazy roles: [super.role, super.user.role, super.roles],
        describeRole() {
          return `the ${super.describeRole()}`;
        },
        async lazy later() {
          await null;
          return super.tags.length;
        },
      });

      test("stacks in order", async () => {
        assert.deepEqual($.tags, ["a", "a", "b", "owner", "owner"]);
        assert.deepEqual($.roles, ["owner", "owner", undefined]);
        assert.equal($.describeRole(), "the owner");
        assert.equal(await $.later, 5);
        assert.equal($.later, $.later);
      });
    });
  });

  describe("after its block", () => {
    test("is gone", () => assert.deepEqual([$.label, "inner" in $], ["user undefined", false]));
  });
});

describe("variables", () => {
  const $ = given({ a: 1, lazy b: this.a + 1, lazy boom: assert.fail("computed") });

  test("are listed without being computed", () => assert.deepEqual(Reflect.ownKeys($), ["a", "b", "boom"]));

  describe("with an override", () => {
    given($, { lazy c: 3, lazy boom: null });
    test("are enumerable", () => {
      assert.equal(JSON.stringify($), '{"a":1,"b":2,"boom":null,"c":3}');
      assert.deepEqual({ ...$ }, { a: 1, b: 2, boom: null, c: 3 });
    });
  });
});

describe("a subject", () => {
  const $ = subject(given({ lazy list: [1] }), "list");
  test("is the variable that it names", () => assert.equal($.subject, $.list));

  describe("whose variable is overridden", () => {
    given($, { lazy list: [2] });
    test("follows it", () => assert.deepEqual($.subject, [2]));
  });

  describe("without a name", () => {
    given($, { lazy subject: [...super.subject, 3] });
    test("leaves the named one", () => assert.deepEqual([$.subject, $.list], [[1, 3], [1]]));
  });
});
