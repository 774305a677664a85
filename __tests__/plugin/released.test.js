// Code that a release compiled keeps working with today's helpers and runtime.

const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { force, isInitialized, reset } = require("babel-plugin-lazy-properties/runtime");
const { execute } = require("../support/compile");

const FOLDER = path.join(__dirname, "../../__fixtures__/released");

test.each(readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".cjs")))("%s", (file) => {
  const module = {};
  execute(readFileSync(path.join(FOLDER, file), "utf8"), { module });
  const { instance, literal } = module.exports;
  expect([isInitialized(literal, "x"), force(literal).x, isInitialized(literal, "x")]).toEqual([false, 3, true]);
  expect(instance.x).toBe(4);
  reset(instance, "x");
  expect(instance.x).toBe(5);
  if (!file.includes("resettable")) return expect(() => reset(literal, "x")).toThrow("resettable: true");
  reset(literal);
  expect([isInitialized(literal, "x"), literal.x]).toEqual([false, 6]);
});

test("every helper of 0.1 is still exported", () => {
  expect(Object.keys(require("babel-plugin-lazy-properties/helpers"))).toEqual(
    expect.arrayContaining(require("../../__fixtures__/released/0.1/exports.json")),
  );
});

test("only the helpers' index imports what serves earlier output", () => {
  const source = path.join(__dirname, "../../src");
  const importers = readdirSync(source, { recursive: true }).filter(
    (file) => file.endsWith(".ts") && /from "[./\w]*released\//.test(readFileSync(path.join(source, file), "utf8")),
  );
  expect(importers).toEqual([path.join("helpers", "index.ts")]);
});
