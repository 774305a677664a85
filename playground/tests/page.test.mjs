import assert from "node:assert/strict";
import { test } from "node:test";
import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { usePlayground } from "./support.mjs";

const POSITIONS = ["Opening post", "Shah, later", "Giammarchi", "Vojčík", "Moura"];

const { open, site } = usePlayground();

test("the first visit shows a stream under each position, with nothing fetched from elsewhere", async (t) => {
  const playground = await open(t);
  assert.deepEqual(await playground.console(), ["{ head: 1, tail: [Getter/Setter] }", "[1, 2, 3, 4, 5]"]);
  assert.deepEqual(Object.keys(await playground.comparison("numbers.tail")), POSITIONS);
  assert.match(await playground.text("header"), /not a TC39 proposal at any stage/);
  assert.deepEqual(
    playground.requests.filter((url) => !url.startsWith(site.url) && !url.startsWith("blob:")),
    [],
  );
  assert.deepEqual(site.strays, []);
});

test("every example runs to its end under every position", async (t) => {
  const playground = await open(t);
  const expected = {
    "A cycle": /^egg$/,
    "An expensive class field": /^Constructed.*\nCounting…\n9592 9592$/,
    'A getter with "use lazy"': /^Adding up…\n12 12$/,
    JSON: /^unread (.*"total":12})\nread {3}\1\n{"side":5}$/,
    "A frozen object": /^1 1 { runs: 1 }\nTypeError/,
    "A late field": /^Now admin$/,
    Resetting: /^Initialized\? false$/,
    "An endless stream": /\[1, 2, 3, 4, 5\]$/,
  };
  const offered = await playground.page.locator("#example option:enabled").allTextContents();
  assert.deepEqual(offered.sort(), Object.keys(expected).sort());
  for (const [name, pattern] of Object.entries(expected)) {
    await playground.control("Example").selectOption(name);
    assert.match((await playground.console()).join("\n"), pattern);
    assert.notEqual(await playground.page.locator(".comparison").count(), 0, name);
    assert.equal(await playground.page.locator(".unreached").count(), 0, name);
  }
});

test("the output is what Babel gives for the copied config", async (t) => {
  const playground = await open(t);
  const source = "class A { lazy b: number = 1 }";
  await playground.paste(source);
  await playground.control("Language").selectOption("TypeScript");
  await playground.button("Giammarchi").click();
  await playground.showOptions();
  await playground.control("enumerable in classes").check();
  await playground.control("resettable in objects").check();
  await playground.control("helpers").selectOption("import");

  const { plugins, presets } = JSON.parse(await playground.copy("Copy config"));
  const options = {
    cache: "getter",
    configurable: false,
    writable: false,
    helpers: "import",
    objects: { resettable: true },
    classes: { enumerable: true },
  };
  assert.deepEqual(plugins, [["lazy-properties", options]]);

  const { code } = babel.transformSync(source, {
    filename: "a.ts",
    configFile: false,
    presets,
    plugins: [[lazyProperties, options]],
  });
  await playground.waitForText("#output", "babel-plugin-lazy-properties/helpers");
  assert.deepEqual(await playground.page.locator("#output .cm-line").allTextContents(), code.split("\n"));
});

test("a position sets the controls, and a control can leave the position", async (t) => {
  const playground = await open(t);
  const pressed = () => playground.page.getByRole("button", { pressed: true }).allTextContents();
  await playground.showOptions();
  await playground.button("Moura").click();
  assert.deepEqual(await pressed(), ["Moura"]);
  assert.equal(await playground.control("cache in classes").inputValue(), "slot");
  assert.equal(await playground.control("writable in objects").isChecked(), false);
  assert.equal((await playground.console())[0], "{ head: 1, tail: [Getter] }");

  await playground.control("writable in objects").check();
  assert.deepEqual(await pressed(), []);
  assert.equal((await playground.console())[0], "{ head: 1, tail: [Getter/Setter] }");
  assert.deepEqual(Object.keys(await playground.comparison("numbers.tail")), [...POSITIONS, "Your options"]);
});

test("reset() shows what resettable does", async (t) => {
  const playground = await open(t);
  await playground.control("Example").selectOption("Resetting");
  assert.deepEqual(await playground.console(), ["Initialized? false"]);
  await playground.showOptions();
  await playground.control("resettable in objects").uncheck();
  assert.match((await playground.console()).join("\n"), /^TypeError: .*resettable.*\nInitialized\? true$/);
});

test("retry keeps no promise that rejects", async (t) => {
  const playground = await open(t);
  await playground.run(`let tries = 0;
    const db = { lazy async connection() { throw ++tries; } };
    console.log(await db.connection.catch(String), await db.connection.catch(String));`);
  assert.deepEqual(await playground.console(), ["1 1"]);
  await playground.showOptions();
  await playground.control("retry in objects").check();
  assert.deepEqual(await playground.console(), ["1 2"]);
});

test("an example's option does not stay in the config of the next", async (t) => {
  const playground = await open(t);
  await playground.control("Example").selectOption("Resetting");
  await playground.control("Example").selectOption("JSON");
  assert.deepEqual(JSON.parse(await playground.text("#config")), { plugins: ["lazy-properties"] });
});

test("errors are marked in place", async (t) => {
  const playground = await open(t);
  const marked = playground.page.locator(".cm-lintRange-error");

  await playground.paste("const x = 1;\nconst o = { lazy x };");
  await playground.waitForText("#problem", /^Line 2: .*shorthand/);
  assert.equal(await marked.textContent(), "lazy");

  await playground.paste("let typed: number;");
  await playground.waitForText("#problem", /^Line 1: /);
  await playground.control("Language").selectOption("TypeScript");
  await playground.waitForText("#output", "let typed;");
  assert.equal(await playground.text("#problem"), "");
  assert.equal(await marked.count(), 0);

  // This one is not the parser's.
  await playground.paste("namespace N {\n  export let a = 1;\n}");
  await playground.waitForText("#problem", /^Line 2: Namespaces/);
  assert.equal(await marked.textContent(), "let");

  const lines = await playground.run("const o = {\n  lazy a: missing,\n};\no.a;");
  assert.deepEqual(lines, ["Uncaught ReferenceError: missing is not defined (line 2)"]);
  assert.equal(await marked.textContent(), "missing");

  // This one is thrown inside a helper.
  assert.match((await playground.run("class A { lazy b; }\n\nnew A().b;"))[0], /^Uncaught ReferenceError.*\(line 3\)$/);
});

test("an oversized source is refused, with the limit named", async (t) => {
  const playground = await open(t);
  const lines = await playground.run(`console.log("ran");\n${"// padding\n".repeat(5_000)}`);
  assert.deepEqual(lines, ["The source is over the limit of 50,000 characters."]);
  assert.equal(await playground.text("#problem"), lines[0]);
  await playground.button("Copy link").click();
  await playground.waitForText("#notice", "50,000 characters");
});

test("a source that Babel cannot finish is given up, and the next one compiles", async (t) => {
  const playground = await open(t);
  await playground.control("Language").selectOption("TypeScript");
  // Each level is parsed as an arrow function, and then again as a cast.
  await playground.paste(`${"<T>(a = ".repeat(40)}1${")".repeat(40)}`);
  await playground.waitForText("#problem", "limit of 10 seconds");
  assert.deepEqual(await playground.run("console.log(1)"), ["1"]);
});

test("the keyboard reaches every control, and is not trapped in the editor", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  const reached = [];
  while (reached.length < 40 && reached.at(-1) !== "console") {
    await page.keyboard.press("Tab");
    const name = await page.locator(":focus").evaluate((node) => node.ariaLabel || node.id || node.textContent);
    reached.push(name);
    if (name === "Options and Babel config") await page.keyboard.press("Enter");
  }
  for (const name of [
    "copy-link",
    ...POSITIONS,
    "cache in objects",
    "helpers",
    "copy-config",
    "run",
    "Source",
    "Output",
    "console",
  ]) {
    assert(reached.includes(name), `${name} is not among ${reached.join(", ")}`);
  }

  await playground.paste("console.log('by keyboard')");
  await page.keyboard.press("ControlOrMeta+Enter");
  assert.deepEqual(await playground.console(), ["by keyboard"]);
});

test("the positions stand side by side when there is room, and a narrow screen needs no scrolling", async (t) => {
  const playground = await open(t);
  const { page } = playground;
  await playground.console();
  await playground.showOptions();
  const tops = await page
    .locator(".comparison .after")
    .evaluateAll((cells) => cells.map((cell) => cell.getBoundingClientRect().top));
  assert.deepEqual(tops, Array(5).fill(tops[0]));

  // With a sixth column.
  await playground.control("writable in classes").uncheck();
  await playground.console();
  for (const width of [340, 768, 1024, 1248]) {
    await page.setViewportSize({ width, height: 700 });
    const overflowing = await page
      .locator("html, .panel, .comparison, .comparison td div")
      .evaluateAll((nodes) =>
        nodes.filter((node) => node.scrollWidth > node.clientWidth).map((node) => node.outerHTML.slice(0, 80)),
      );
    assert.deepEqual(overflowing, [], `at ${width} pixels`);
  }
});
