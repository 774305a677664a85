// What users of other packages rely on. Each row of the tables in docs/testing.md has a test, titled with its first cell.

import { once } from "babel-plugin-lazy-properties/runtime";
import { clear, given, subject } from "babel-plugin-lazy-properties/testing";

for (const title of ['`env.Let("name", fn)`, `given("name", fn)`', '`def("name", fn); $name`']) {
  describe("row", () => {
    const compute = jest.fn(() => "Ada");
    const $ = given({ lazy name: compute() });
    test(title, () => {
      expect(compute).toHaveBeenCalledTimes(0);
      expect([$.name, $.name]).toEqual(["Ada", "Ada"]);
      expect(compute).toHaveBeenCalledTimes(1);
    });
  });
}

describe("lazylet and given", () => {
  let $;
  beforeEach(function () {
    $ = given({ lazy list: [1], name: "Ada" });
    Object.defineProperties(this, Object.getOwnPropertyDescriptors($));
  });

  test("An environment made in `beforeEach` or a test", () => expect([$.list, given({ lazy a: 1 }).a]).toEqual([[1], 1]));

  test("Defining one more, or many at once", () => {
    given($, { lazy sum: this.a + this.b });
    given($, { a: 1, lazy b: 2 });
    expect($.sum).toBe(3);
  });

  test("`this.name` for the previous value", () => {
    for (const item of [2, 3]) given($, { lazy list: super.list.concat(item) });
    expect($.list).toEqual([1, 2, 3]);
  });

  test("A redefinition forgets all values", () => {
    const { list } = $;
    given($, { age: 36 });
    expect($.list).not.toBe(list);
  });

  test("`Let.clear()`, `given.clear()`", () => {
    clear($);
    expect([$.name, Object.keys($)]).toEqual([undefined, []]);
  });

  test("Enumerable variables", () => expect(JSON.stringify($)).toBe('{"list":[1],"name":"Ada"}'));
  test("A function wrapped in a function", () => expect(given($, { parse: parseInt }).parse).toBe(parseInt));

  test("An error for the environment inside a definition", () => {
    expect(given($, { lazy loud: $.name.toUpperCase() }).loud).toBe("ADA");
  });

  test("Variables on the test's `this`", function () {
    given($, { lazy name: `${super.name} Lovelace` });
    expect([this.name, this.list]).toEqual(["Ada Lovelace", [1]]);
  });
});

describe("bdd-lazy-var", () => {
  const $ = given({ lazy list: [1], lazy alias: this.list, lazy subject: { a: { b: this.list } } });
  const context = describe;

  test('`get("name")`, `get.name`', () => expect($["list"]).toEqual([1]));
  test('`def(["name", "alias"], fn)`', () => expect($.alias).toBe($.list));
  test('`is.expected`, `its("a.b", fn)`', () => expect($.subject.a.b).toEqual([1]));

  context("nested", () => {
    given($, { lazy list: [...super.list, 2] });
    subject($, "list");
    test("`def` using the parent's value", () => expect($.list).toEqual([1, 2]));
    test('`subject(fn)`, `subject("name", fn)`', () => expect($.subject).toBe($.list));
    test("`context` in Jest", () => expect($.alias).toEqual([1, 2]));
  });

  function behavesLikeAList(title, getList) {
    const $$ = given($, { lazy collection: getList() });
    test(title, () => expect($$.collection).toEqual([1]));
  }
  describe("shared", () => behavesLikeAList("`sharedExamplesFor`, `includeExamplesFor`, `itBehavesLike`", () => [1]));
  describe("passed", () => behavesLikeAList('`get.variable("name")`', () => $.alias));

  describe("for all tests", () => {
    const shared = once(() => []);
    beforeAll(() => void shared().push(1));
    afterAll(() => expect(shared()).toEqual([1]));
    test("A variable in `beforeAll` and `afterAll`", () => expect(shared()).toEqual([1]));
  });
});
