// The recipes in docs/builds.md for Next.js, NestJS, ts-jest and tsx.

const { spawn } = require("node:child_process");
const { readFileSync } = require("node:fs");
const path = require("node:path");
const { setTimeout } = require("node:timers/promises");
const { createProject, nodePathOf } = require("../support/project");
const { appFiles, expectApp, expectCompileError, WRONG } = require("./support/app");
const { recipe, row } = require("./support/recipes");
const { expectSuccess, report } = require("./support/run");
const { originalFrames, topFrames } = require("./support/throwers");
const { APPS, BUNDLERS } = require("./support/toolchains");

/** The app with every file in TypeScript. */
const TYPED_APP = Object.fromEntries(
  Object.entries(appFiles()).map(([name, text]) => [name.replace(/\.js$/, ".ts"), text.replace(/\.[jt]s"/g, '"')]),
);

function expectTypedApp(seen, options) {
  expectApp(seen, { frames: topFrames(seen.stacks).map((frame) => frame.replace(".ts:", ".js:")), ...options });
}

/** Nest finds what to inject from decorator metadata alone. */
const NEST_APP = {
  ...TYPED_APP,
  "tsconfig.json": {
    compilerOptions: {
      target: "es2022",
      module: "preserve",
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      sourceMap: true,
    },
  },
  "src/shop.ts": `
    import { Injectable } from "@nestjs/common";
    @Injectable()
    export class Prices { reads = 0; of(): number { return ++this.reads + 6; } }
    @Injectable()
    export class Shop {
      constructor(readonly prices: Prices) {}
      lazy price: number = this.prices.of();
      static lazy self = this;
    }
  `,
};

test("NestJS injects into a class with lazy members", () => {
  const { header, line } = row("NestJS");
  const main = `
    import { Module } from "@nestjs/common";
    import { NestFactory } from "@nestjs/core";
    import { observe } from "./app";
    import { Prices, Shop } from "./shop";
    @Module({ providers: [Prices, Shop] })
    class App {}
    NestFactory.createApplicationContext(App, { logger: false }).then((app) => {
      const shop = app.get(Shop);
      console.log(JSON.stringify({ ...observe(), shop: [shop.prices.reads, shop.price, shop.price, Shop.self === Shop] }));
    });
  `;
  const project = createProject({
    ...APPS,
    tools: ["@babel/core", "@nestjs/cli", "@nestjs/common", "@nestjs/core", "typescript"],
    files: { ...NEST_APP, "src/main.ts": main, "package.json": { type: "module" }, "rspack.config.js": header + line },
  });
  expectSuccess(project.node([project.binPath("@nestjs/cli", "nest"), "build", "--builder", "rspack"]));
  const seen = report(project, ["--enable-source-maps", "dist/main.js"]);
  expectTypedApp(seen);
  expect(seen.shop).toEqual([0, 7, 7, true]);
});

describe("ts-jest", () => {
  const [forDirective, forKeyword] = recipe("ts-jest").blocks;

  function runJest(config, files, ...flags) {
    const project = createProject({
      ...APPS,
      tools: ["@babel/core", "jest", "ts-jest", "typescript", "reflect-metadata"],
      files: {
        ...NEST_APP,
        "jest.config.cjs": `${config} module.exports.cacheDirectory = "<rootDir>/.cache";`,
        "src/shop.ts": NEST_APP["src/shop.ts"].replace(/import .*/, "const Injectable = () => (_: object) => {};"),
        ...files,
      },
    });
    return { project, ...project.node([project.binPath("jest"), "--runInBand", ...flags]) };
  }

  /** The lines on which a statement or function starts that never ran. */
  function uncoveredIn(project, name) {
    const { s, f, b, statementMap, fnMap } = JSON.parse(project.read("coverage/coverage-final.json"))[project.at(name)];
    expect(Object.values(b).flat()).not.toContain(0);
    const never = (counts) => Object.keys(counts).filter((id) => counts[id] === 0);
    const places = [...never(s).map((id) => statementMap[id]), ...never(f).map((id) => fnMap[id].loc)];
    return [...new Set(places.map(({ start }) => start.line))];
  }

  test("runs, with decorator metadata, true coverage, and a throw that points at the user's line and column", () => {
    const { project, ...run } = runJest(
      forKeyword,
      {
        "src/partly.ts": `export class Partly {
          lazy read = 1;
          lazy unread = 2;
          static lazy shared = { lazy inner: 3 };
        }
        export class Single extends Partly { lazy own = 4; static instance = new Single(); }`,
        "src/app.test.ts": `
          import "reflect-metadata";
          import { writeFileSync } from "node:fs";
          import { observe } from "./app";
          import { Partly, Single } from "./partly";
          import { Prices, Shop } from "./shop";
          test("app", () => {
            expect(Reflect.getMetadata("design:paramtypes", Shop)).toEqual([Prices]);
            expect([new Shop(new Prices()).price, Shop.self]).toEqual([7, Shop]);
            expect([new Partly().read, Partly.shared.inner, Single.instance.own]).toEqual([1, 3, 4]);
            writeFileSync("seen.json", JSON.stringify(observe()));
          });
        `,
      },
      "--coverage",
    );
    expectSuccess(run);
    expectTypedApp(JSON.parse(project.read("seen.json")));
    const files = ["src/cart.ts", "src/tax.ts", "src/partly.ts"];
    expect(files.map((name) => uncoveredIn(project, name))).toEqual([[], [], [3]]);
  });

  test("keeps its type check beside the directive, and takes options", () => {
    const header = `import { Tax } from "./tax"; declare const test: any, expect: any;`;
    const config = forDirective.replace(/"babel-plugin.*?"/, "[$&, { lazyProperties: { enumerable: true } }]");
    const { output } = runJest(config, {
      "tsconfig.json": { compilerOptions: { strict: true, target: "es2022", module: "commonjs" } },
      "src/right.test.ts": `${header} test("once", () => { const tax = new Tax(); expect([tax.rate, { ...tax }]).toEqual([1, { rate: 1 }]); });`,
      "src/wrong.test.ts": `${header} const rate: string = new Tax().rate;`,
    });
    expect(output).toContain("PASS src/right.test.ts");
    expect(output).toMatch(/wrong\.test\.ts.*TS2322/);
  });

  test("reports a compile error", () => {
    const { status, output } = runJest(forKeyword, { "src/main.test.ts": WRONG["src/main.js"] });
    expectCompileError({ status, output: output.replaceAll("main.test.ts", "main.js") });
  });
});

describe.each([
  [20, process.execPath],
  [24, nodePathOf(BUNDLERS.toolchain)],
])("tsx on Node %i", (_, nodePath) => {
  const [run, watch] = recipe("tsx").commands;

  function create(files) {
    const project = createProject({
      ...BUNDLERS,
      tools: ["@babel/core", "@babel/preset-typescript", "tsx"],
      files: {
        ...TYPED_APP,
        "package.json": { type: "module" },
        "tsconfig.json": { compilerOptions: { jsxFactory: "h", paths: { "@/*": ["./src/*"] } } },
        "app.ts": 'import "@/main";',
        ...files,
      },
    });
    return Object.assign(project, { nodePath, tsx: project.binPath("tsx") });
  }

  test("runs, and a throw points at the user's line and column", () => {
    const project = create();
    expectTypedApp(report(project, [project.tsx, ...run]));
  });

  test("still compiles JSX and decorators, and takes options", () => {
    const project = create({
      "lazy.cjs": `require("${run[1]}")({ enumerable: true });`,
      "app.ts": 'import "@/view";',
      "src/view.tsx": `const h = (tag: string) => tag, keep = (..._: unknown[]) => {};
        class View {
          @keep
          static readonly limit = 10;
          lazy node = <b />;
        }
        console.log(JSON.stringify([new View(), View.limit]));`,
    });
    expect(report(project, [project.tsx, ...run.with(1, "./lazy.cjs")])).toEqual([{ node: "b" }, 10]);
  });

  test("knows the directive in CommonJS", () => {
    const project = create({
      "package.json": {},
      "app.ts": `import { Tax } from "@/tax";
        const o = { get tax() { "use lazy"; return new Tax(); } };
        console.log(JSON.stringify([o.tax.rate, o.tax.rate, new Error().stack]));`,
    });
    expect(report(project, [project.tsx, ...run])).toEqual([1, 1, expect.stringContaining("app.ts:3:61")]);
  });

  test("knows the directive in a .cts file that an ES module imports", () => {
    const project = create({
      "count.cts": 'let runs = 0; export const count = { get value() { "use lazy"; return ++runs; } };',
      "app.ts": 'import { count } from "./count.cts"; console.log(JSON.stringify([count.value, count.value]));',
    });
    expect(report(project, [project.tsx, ...run])).toEqual([1, 1]);
  });

  test("watches", async () => {
    const print = (word) => ({ "src/main.ts": `console.log({ lazy word: "${word}" }.word);` });
    const project = create(print("first"));
    const watcher = spawn(nodePath, [project.tsx, ...watch], { cwd: project.folder });
    let output = "";
    for (const stream of [watcher.stdout, watcher.stderr]) stream.on("data", (text) => (output += text));
    async function expectPrinted(word) {
      for (let tries = 0; tries < 300 && !output.includes(word); tries++) await setTimeout(100);
      expect(output).toContain(`${word}\n`);
      expect(output).not.toContain("Error");
    }
    try {
      await expectPrinted("first");
      // tsx does not say when it has begun to watch a file, and misses an edit before that.
      const editor = setInterval(() => project.write(print("second")), 10_000);
      project.write(print("second"));
      await expectPrinted("second").finally(() => clearInterval(editor));
    } finally {
      watcher.kill();
    }
  });

  test("runs ahead of /register", () => {
    const args = ["--import", "tsx", "--import", "babel-plugin-lazy-properties/register", "app.ts"];
    expectTypedApp(report(create(), args));
  });
});

describe("Next.js with Turbopack", () => {
  function build(files) {
    const project = createProject({ ...APPS, tools: ["@babel/core", "next", "react", "react-dom"] });
    // The tools are linked, and Turbopack follows no link out of its root.
    const line = row("Next.js").line.replace(
      "rules:",
      `root: ${JSON.stringify(path.parse(project.folder).root)}, rules:`,
    );
    project.write({
      ...appFiles({ typed: false }),
      "next.config.mjs": `export default { experimental: { serverSourceMaps: true, cpus: 1 }, ${line} };`,
      "app/layout.js": "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
      "app/page.js": 'import View from "./view"; export default function Page() { return <View />; }',
      "app/view.js": `"use client";
        export default function View() { return { lazy node: <p>from the client</p> }.node; }`,
      "app/seen/route.js": `import { observe } from "../../src/app.js";
        export const dynamic = "force-static";
        export const GET = () => Response.json(observe());`,
      ...files,
    });
    const env = { NEXT_TELEMETRY_DISABLED: "1" };
    return { project, ...project.node([project.binPath("next"), "build", "--turbopack"], { env }) };
  }

  test("builds server and client code, and maps a throw to its line", () => {
    const { project, ...run } = build();
    expectSuccess(run);
    expect(project.read(".next/server/app/index.html")).toContain("<p>from the client</p>");
    const seen = JSON.parse(project.read(".next/server/app/seen.body"));
    const mapOf = (bundle) => readFileSync(`${bundle}.map`, "utf8");
    expectApp(seen, { frames: originalFrames(seen.stacks, mapOf), columns: false });
  });

  // Turbopack reads a route's settings from the file on disk.
  test("stops at a lazy member in a route's own file", () => {
    const { status, output } = build({ "app/seen/route.js": "export const GET = () => Response.json({ lazy a: 1 });" });
    expect(output).toMatch(/route\.js:1:\d+\s+Error: Unexpected token/);
    expect(status).toBe(1);
  });

  test("reports a compile error", () => {
    expectCompileError(build({ ...WRONG, "app/seen/route.js": 'import "../../src/main.js";' }));
  });
});
