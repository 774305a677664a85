// Code that a release compiled with `helpers: "import"` keeps working with today's helpers and runtime.

const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { force, isInitialized, reset } = require("babel-plugin-lazy-properties/runtime");
const { execute } = require("./support/compile");

const FOLDER = path.join(__dirname, "../__fixtures__/released");

test.each(readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".cjs")))("%s", (file) => {
  const module = {};
  execute(readFileSync(path.join(FOLDER, file), "utf8"), { module });
  const { instance, literal } = module.exports;
  expect([isInitialized(literal, "x"), force(literal).x, isInitialized(literal, "x")]).toEqual([false, 3, true]);
  expect(instance.x).toBe(4);
  reset(instance, "x");
  expect(instance.x).toBe(5);
});
