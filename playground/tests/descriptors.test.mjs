import assert from "node:assert/strict";
import { test } from "node:test";
import { usePlayground } from "./support.mjs";

const { open } = usePlayground();

const data = (writable, enumerable, configurable) =>
  `own data, value: 42, writable: ${writable}, enumerable: ${enumerable}, configurable: ${configurable}`;
const accessor = (place, set, enumerable, configurable) =>
  `${place} accessor, get: ƒ, set: ${set}, enumerable: ${enumerable}, configurable: ${configurable}`;

for (const helpers of ["inline", "import"]) {
  test(`each position's descriptors, with helpers: "${helpers}"`, async (t) => {
    const playground = await open(t);
    await playground.showOptions();
    await playground.control("helpers").selectOption(helpers);
    await playground.run(`
      const literal = { eager: 1, lazy x: 42 };
      const instance = new (class { lazy x = 42 })();
      inspect(literal);
      inspect(instance);
    `);
    assert.equal(await playground.page.locator(".comparison").count(), 2);

    const getter = (configurable) => accessor("own", undefined, true, configurable);
    const replaced = (descriptor) => descriptor.replace("get: ƒ", "get: another ƒ");
    assert.deepEqual(await playground.comparison("literal.x"), {
      "Opening post": [accessor("own", "ƒ", true, true), "42", data(true, true, true)],
      "Shah, later": [getter(true), "42", data(false, true, true)],
      Giammarchi: [getter(true), "42", replaced(getter(false))],
      Vojčík: [getter(true), "42", replaced(getter(true))],
      Moura: [getter(false), "42", getter(false)],
    });

    const inherited = (configurable) => accessor("inherited", undefined, false, configurable);
    assert.deepEqual(await playground.comparison("instance.x"), {
      "Opening post": [accessor("inherited", "ƒ", false, true), "42", data(true, false, true)],
      "Shah, later": [inherited(true), "42", data(false, false, false)],
      Giammarchi: [inherited(true), "42", replaced(accessor("own", undefined, false, false))],
      Vojčík: [inherited(true), "42", replaced(accessor("own", undefined, false, true))],
      Moura: [inherited(false), "42", inherited(false)],
    });

    const highlighted = await playground.page.locator(".comparison").first().locator("mark").allTextContents();
    assert.deepEqual(highlighted, [
      ...["own data", "value: 42", "writable: true"],
      ...["own data", "value: 42", "writable: false"],
      ...["get: another ƒ", "configurable: false"],
      "get: another ƒ",
    ]);
  });
}

test("inspect()", async (t) => {
  const playground = await open(t);
  const titles = () => playground.page.locator("caption code").allTextContents();

  await t.test("takes every descriptor before one initializer reads another", async () => {
    await playground.run("const o = { lazy a: this.b, lazy b: 42 }; inspect(o);");
    const [before, , after] = (await playground.comparison("o.b"))["Opening post"];
    assert.deepEqual([before, after], [accessor("own", "ƒ", true, true), data(true, true, true)]);
  });

  await t.test("finds static members, and leaves plain getters alone unless they are named", async () => {
    const lines = await playground.run(`
      class A { static lazy "a b" = 1; static get plain() { console.log("read"); } }
      inspect(A);
      inspect({ eager: 1 });
      inspect(A, "plain");
    `);
    assert.deepEqual(await titles(), ['A["a b"]', "A.plain"]);
    assert.deepEqual(lines, ["inspect() found no public lazy property in object.", "read"]);
  });

  await t.test("finds computed keys, and what the runtime library defines", async () => {
    await playground.run(`
      import { defineLazy } from "babel-plugin-lazy-properties/runtime";
      const o = { lazy ["a" + "b"]: 1, lazy [Symbol("s")]: 2 };
      defineLazy(o, "c", () => 3);
      inspect(o);
    `);
    assert.deepEqual(await titles(), ["o.ab", "o.c", "o[Symbol(s)]"]);
  });

  await t.test("says when a property had its value already", async () => {
    await playground.run("const o = { lazy a: 1 }; o.a; inspect(o);");
    const reads = Object.values(await playground.comparison("o.a")).map(([, read]) => read);
    assert.deepEqual(reads, Array(5).fill("1 already set"));
  });

  await t.test('shows a getter with "use lazy" as it shows the keyword, read or unread', async () => {
    const program = (member) =>
      `const o = { ${member} }; inspect(o); const read = { ${member} }; read.a; inspect(read);`;
    const tables = async () => [await playground.comparison("o.a"), await playground.comparison("read.a")];
    await playground.run(program("lazy a() { return 42; }"));
    const ofKeyword = await tables();
    await playground.run(program('get a() { "use lazy"; return 42; }'));
    assert.deepEqual(await tables(), ofKeyword);
  });

  await t.test("shows a read that throws, and a position that does not get that far", async () => {
    await playground.run("const o = { lazy a: 1, lazy b: this.b }; o.a = 2; inspect(o, 'b');");
    const comparison = await playground.comparison("o.b");
    assert.match(comparison["Opening post"][1], /^throws ReferenceError/);
    assert.match(comparison.Moura[0], /^Not reached. Uncaught TypeError/);
  });

  await t.test("titles a table with valid code, and refuses a second object", async () => {
    const lines = await playground.run("class A { lazy b = 1 } inspect(new A); inspect(new A, {});");
    assert.deepEqual(await titles(), ["(new A).b"]);
    assert.deepEqual(lines, ["Uncaught TypeError: inspect() takes one object and then keys, not {} (line 1)"]);
  });

  await t.test("gives way to the user's own function of that name", async () => {
    assert.deepEqual(await playground.run("const inspect = (x) => console.log(x); inspect(1);"), ["1"]);
  });
});

test("a position under which the program ends differently is named", async (t) => {
  const playground = await open(t);
  const endings = () => playground.page.locator(".endings li").allTextContents();
  await playground.console();
  assert.deepEqual(await endings(), []);

  await playground.run("const o = { lazy a: 1 };\ninspect(o);\no.a = 2;");
  assert.equal((await endings()).length, 4);
  assert.match((await endings())[3], /^Moura: Uncaught TypeError.*\(line 3\)$/);
  await playground.button("Moura").click();
  await playground.console();
  assert.equal((await endings())[0], "Opening post: Finished.");
});

test("a program that fails before inspect() is not told to call it", async (t) => {
  const playground = await open(t);
  await playground.run("inspect({ lazy a });");
  assert.equal(await playground.text("#descriptors"), "Nothing was inspected. The program did not run to its end.");
});
