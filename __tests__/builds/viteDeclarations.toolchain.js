// vite-plugin-dts reads files that are not in the bundle.

const { createProject } = require("../support/project");
const { expectSuccess } = require("./support/run");
const { BUNDLERS } = require("./support/toolchains");

const KEYWORD = "export class Cart { lazy total: number = 1; }";

function build(files) {
  const project = createProject({
    ...BUNDLERS,
    tools: ["@babel/core", "typescript", "vite", "vite-plugin-dts"],
    files: {
      "package.json": { name: "library", type: "module" },
      "tsconfig.json": {
        compilerOptions: { strict: true, lib: ["es2022"], module: "preserve", rootDir: "src", types: [] },
        include: ["src"],
      },
      "vite.config.js": `import lazyProperties from "babel-plugin-lazy-properties/vite"; import dts from "vite-plugin-dts";
        export default {
          build: { lib: { entry: "src/index.ts", formats: ["es"] } },
          plugins: [dts({ exclude: "**/*.test.ts" }), lazyProperties()],
        };`,
      ...files,
    },
  });
  return { project, ...project.node([project.binPath("vite"), "build"]) };
}

test.each([
  ["only a type is imported", 'export type { Cart } from "./cart";'],
  ["nothing is imported", "export const version = 1;"],
])("the build stops at a file with the keyword from which %s", (_, index) => {
  const { status, output } = build({ "src/index.ts": index, "src/cart.ts": KEYWORD });
  expect(output).toMatch(/cart\.ts .*wrong declarations/);
  expect(status).not.toBe(0);
});

test("the directive passes, and so does the keyword in a file that is excluded", () => {
  const { project, ...run } = build({
    "src/index.ts": 'export class Cart { get total(): number { "use lazy"; return 1; } }',
    "src/cart.test.ts": KEYWORD,
  });
  expectSuccess(run);
  expect(project.read("dist/index.d.ts")).toContain("get total(): number");
  expect(project.read("dist/library.js")).not.toContain("use lazy");
});
