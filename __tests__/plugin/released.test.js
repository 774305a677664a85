// Code that a release compiled keeps working with today's helpers and runtime.

const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { force, isInitialized, reset } = require("babel-plugin-lazy-properties/runtime");
const { execute } = require("../support/compile");

const FOLDER = path.join(__dirname, "../../__fixtures__/released");
const FILES = readdirSync(FOLDER, { recursive: true }).filter((file) => file.endsWith(".cjs"));

function load(file) {
  const module = {};
  execute(readFileSync(path.join(FOLDER, file), "utf8"), { module });
  return module.exports;
}

test.each(FILES)("%s", (file) => {
  const { instance, literal } = load(file);
  expect([isInitialized(literal, "x"), force(literal).x, isInitialized(literal, "x")]).toEqual([false, 3, true]);
  expect(instance.x).toBe(4);
  reset(instance, "x");
  expect(instance.x).toBe(5);
  if (!file.includes("resettable")) return expect(() => reset(literal, "x")).toThrow("resettable: true");
  reset(literal);
  expect([isInitialized(literal, "x"), literal.x]).toEqual([false, 6]);
});

describe.each(FILES.filter((file) => file.startsWith("3de8266")))("%s", (file) => {
  test.each(["Static", "frozen"])("the runtime works on %s", (name) => {
    const object = load(file)[name];
    expect(isInitialized(object, "x")).toBe(false);
    const first = object.x;
    expect([isInitialized(object, "x"), object.x === first]).toEqual([true, true]);
    if (!file.includes("resettable")) return expect(() => reset(object, "x")).toThrow("resettable: true");
    reset(object, "x");
    expect([isInitialized(object, "x"), object.x === first]).toEqual([false, false]);
  });

  test("a rejection is kept, unless under retry", async () => {
    for (const client of load(file).clients.slice(0, file.includes("retry") ? 2 : 1)) {
      await expect(client.link).rejects.toThrow("down");
      expect(await client.link.catch(() => "down")).toBe(file.includes("retry") ? "up" : "down");
    }
  });
});

test.each(readdirSync(FOLDER))("every helper of %s is still exported", (release) => {
  expect(Object.keys(require("babel-plugin-lazy-properties/helpers"))).toEqual(
    expect.arrayContaining(require(path.join(FOLDER, release, "exports.json"))),
  );
});

test("only the helpers' index imports what serves earlier output", () => {
  const source = path.join(__dirname, "../../src");
  const importers = readdirSync(source, { recursive: true }).filter(
    (file) => file.endsWith(".ts") && /from "[./\w]*released\//.test(readFileSync(path.join(source, file), "utf8")),
  );
  expect(importers).toEqual([path.join("helpers", "index.ts")]);
});
