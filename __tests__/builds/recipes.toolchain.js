// The recipes in docs/builds.md for Next.js, NestJS, ts-jest and tsx.

const { readFileSync } = require("node:fs");
const path = require("node:path");
const { createProject } = require("../support/project");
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
  function runJest(files) {
    const project = createProject({
      ...APPS,
      tools: ["@babel/core", "jest", "ts-jest", "typescript", "reflect-metadata"],
      files: {
        ...NEST_APP,
        ...recipe("ts-jest").files,
        "jest.config.js": `module.exports = { cacheDirectory: "<rootDir>/.cache", ${row("ts-jest").line} };`,
        "src/shop.ts": NEST_APP["src/shop.ts"].replace(/import .*/, "const Injectable = () => (_: object) => {};"),
        ...files,
      },
    });
    return { project, ...project.node([project.binPath("jest"), "--runInBand"]) };
  }

  test("runs, with decorator metadata, and a throw points at the user's line", () => {
    const { project, ...run } = runJest({
      "src/app.test.ts": `
        import "reflect-metadata";
        import { writeFileSync } from "node:fs";
        import { observe } from "./app";
        import { Prices, Shop } from "./shop";
        test("app", () => {
          expect(Reflect.getMetadata("design:paramtypes", Shop)).toEqual([Prices]);
          expect([new Shop(new Prices()).price, Shop.self]).toEqual([7, Shop]);
          writeFileSync("seen.json", JSON.stringify(observe()));
        });
      `,
    });
    expectSuccess(run);
    expectTypedApp(JSON.parse(project.read("seen.json")), { columns: false });
  });

  test("reports a compile error", () => {
    const { status, output } = runJest({ "src/main.test.ts": WRONG["src/main.js"] });
    expectCompileError({ status, output: output.replaceAll("main.test.ts", "main.js") });
  });
});

describe("tsx", () => {
  const { files, commands } = recipe("tsx");
  const create = (more) =>
    createProject({
      ...BUNDLERS,
      tools: ["@babel/core", "@babel/preset-typescript", "tsx"],
      files: {
        ...TYPED_APP,
        ...files,
        "package.json": { type: "module" },
        "tsconfig.json": { compilerOptions: { jsxFactory: "h", paths: { "@/*": ["./src/*"] } } },
        "app.ts": 'import "@/main";',
        ...more,
      },
    });

  test("runs, and a throw points at the user's line", () => {
    expectTypedApp(report(create(), commands[0]), { columns: false });
  });

  test("still compiles JSX and decorators", () => {
    const project = create({
      "app.ts": 'import "@/view";',
      "src/view.tsx": `const h = (tag: string) => tag, keep = (value: unknown) => value;
        @keep class View { lazy node = <b />; }
        console.log(JSON.stringify(new View().node));`,
    });
    expect(report(project, commands[0])).toBe("b");
  });

  test("runs ahead of /register, on Node 20", () => {
    const args = ["--import", "tsx", "--import", "babel-plugin-lazy-properties/register", "app.ts"];
    const project = Object.assign(create(), { nodePath: process.execPath });
    expectTypedApp(report(project, args));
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
