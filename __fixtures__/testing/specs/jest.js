import { given } from "babel-plugin-lazy-properties/testing";

const $ = given({ lazy list: [] });

test("same name", () => void $.list.push(1));
test.concurrent("same name", async () => expect(() => $.list).toThrow(/concurrent test/));
test.concurrent("refuses a redefinition too", async () => expect(() => given($, {})).toThrow(/concurrent test/));

let leftover, resume;
test("leaves code running", () => {
  leftover = new Promise((resolve) => (resume = resolve)).then(() => $.list);
});
test("does not share with that code", async () => {
  resume();
  await expect(leftover).rejects.toThrow(/test that has ended/);
});

test.failing("starts afresh in a test that must fail", () => expect($.list).toEqual([1]));

test("can be imported in a test", () => {
  jest.isolateModules(() => expect(require("babel-plugin-lazy-properties/testing").given).not.toBe(given));
});
