// Follows docs/frameworks.md in today's templates. It needs the registry and Chromium, and takes minutes for each.
//
//   npm run test:templates
//   npm run test:templates -- -t SvelteKit     # one template; KEEP=folder leaves it there

const fs = require("node:fs");
const path = require("node:path");
const { chromium } = require("playwright-core");
const { createApp } = require("./support/app");
const { follow, HEADINGS, stepsFor } = require("./support/guide");
const TEMPLATES = require("./support/templates");

const RESULT = /Total 42\.00/;
const UNTEACHABLE = "oxlint, oxfmt and Biome";
const GETTER = /lazy \w+\(\) \{/;

jest.setTimeout(900_000);

const appFor = (name) =>
  createApp(path.resolve(process.env.KEEP ?? process.env.LAZY_TEST_SCRATCH, name.replace(/\W/g, ""), "app"));

const mapFiles = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));

const withDirective = (text) =>
  text.replace(/lazy (\w+) = (.*);/g, "lazy $1() { return $2; }").replace(/lazy (\w+\(\) \{)/g, 'get $1 "use lazy";');

const executablePath =
  process.env.CHROMIUM_PATH ??
  process.env.PATH.split(path.delimiter)
    .map((folder) => path.join(folder, "chromium"))
    .find(fs.existsSync);
if (!executablePath) throw new Error("These tests need Chromium, on PATH or in CHROMIUM_PATH.");

async function textAt(url) {
  await fetch(url);
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.route(
      ({ hostname }) => hostname !== "localhost",
      (route) => route.abort(),
    );
    await page.goto(url);
    await page.getByText("Total").first().waitFor();
    return { text: await page.innerText("body"), errors };
  } finally {
    await browser.close();
  }
}

test("the page and the templates have the same names", () => {
  expect(HEADINGS).toEqual([...Object.keys(TEMPLATES), UNTEACHABLE]);
});

test.each(["Vite with React", "Next.js", "tsdown", "Astro"])("for the directive, %s changes only a config", (name) => {
  const steps = stepsFor(name, "directive");
  expect(steps.map(({ language }) => language)).toEqual(["diff"]);
  for (const file of steps[0].block.match(/(?<=^--- ).*/gm)) {
    expect(file).toMatch(/^(?:vite|vitest|next|tsdown|astro)\.config\./);
  }
});

describe.each(Object.entries(TEMPLATES))("%s", (name, template) => {
  const { create, given = {}, lazy, plain, directive = {}, typeCheck, eslint } = template;
  let app;

  beforeAll(() => {
    app = appFor(name);
    app.succeed(`set -e\n${create}\nnpm install`);
    app.write(given);
    expect(app.succeed(`npm install --save-dev "${process.env.LAZY_TEST_TARBALL}"`)).not.toContain("ERESOLVE");
    follow(name, "directive", app);
  });

  afterAll(() => {
    if (!process.env.KEEP) app.remove();
  });

  function testScripts({ checks, dev, serve, use, route = "/", shows = RESULT }) {
    const look = async (port) =>
      use ? { text: app.succeed(use), errors: [] } : textAt(`http://localhost:${port}${route}`);
    const WORKING = { text: expect.stringMatching(shows), errors: [] };

    test("the dev script shows the value, computed once", async () => {
      expect(await app.during(dev, look)).toEqual(WORKING);
    });

    test.each(checks)("%s passes", (command) => {
      expect(() => app.succeed(command)).not.toThrow();
    });

    test("the built program gives the value, computed once", async () => {
      expect(await (serve ? app.during(serve, look) : look())).toEqual(WORKING);
    });
  }

  describe("with the directive", () => {
    beforeAll(() => app.write({ ...mapFiles(lazy, withDirective), ...plain, ...directive.files }));
    testScripts({ ...template, ...directive });
  });

  if (template.keyword === false) return;

  describe("with the keyword", () => {
    beforeAll(() => {
      follow(name, "keyword", app);
      app.write({ ...lazy, ...plain });
    });
    testScripts(template);

    /** Runs the command with a statement at the start of each lazy file's getter. */
    function runWith(statement, command) {
      app.write(mapFiles(lazy, (text) => text.replace(GETTER, `$& ${statement}`)));
      try {
        return app.run(command);
      } finally {
        app.write(lazy);
      }
    }

    test("the type check finds an error in a lazy member, on its line", () => {
      const { status, output } = runWith("void this.nope;", typeCheck);
      for (const [file, text] of Object.entries(lazy)) {
        const line = text.split("\n").findIndex((code) => GETTER.test(code)) + 1;
        expect(output).toMatch(new RegExp(`${path.basename(file).replace(/\W/g, "\\$&")}\\W+${line}\\b.*\\s*.*'nope'`));
      }
      expect(status).not.toBe(0);
    });

    if (eslint) {
      test("ESLint finds a fault in a lazy member", () => {
        const { output } = runWith("const spare = 1;", eslint);
        expect(output.match(/'spare' is assigned a value but never used/g) ?? output).toHaveLength(
          Object.keys(lazy).length,
        );
      });
    }
  });
});

test(`${UNTEACHABLE} take the directive, and the keyword once they ignore its file`, () => {
  const app = appFor(UNTEACHABLE);
  app.succeed(`set -e
    npm init --init-type module
    npm install --save-dev oxlint oxfmt @biomejs/biome
    npx oxlint --init && npx oxfmt --init && npx biome init`);
  app.write({
    "src/cart.ts": withDirective("export const cart = {\nlazy total() { return 42; } };"),
    "src/main.ts": 'import { cart } from "./cart";\n\nexport const { total } = cart;\n',
  });
  // Biome and oxfmt indent differently.
  for (const command of ["npx oxlint src", "npx oxfmt src", "npx biome check --write src"]) app.succeed(command);
  expect(app.read("src/cart.ts")).toMatch(/\{\s+"use lazy";/);

  app.write({ "src/cart.ts": "export const cart = { lazy total: 42 };\n" });
  const commands = ["npx oxlint src", "npx oxfmt --check src", "npx biome check src"];
  for (const command of commands) expect(() => app.succeed(command)).toThrow("src/cart.ts");
  follow(UNTEACHABLE, "keyword", app);
  for (const command of commands) expect(() => app.succeed(command)).not.toThrow();
});
