// Follows docs/typescript.md and docs/tooling.md.

const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("../support/project");
const { errorsIn } = require("./typescript/project");

const read = (name) => fs.readFileSync(path.join(ROOT, name), "utf8");

/** The code blocks that open with their name, and the shell lines, from one heading to the next that `until` matches. */
function section(page, heading, until = /^## /m) {
  const [text] = read(`docs/${page}.md`).split(`# ${heading}\n`)[1].split(until);
  const files = Array.from(text.matchAll(/^```\w+\n\/\/ (\S+)\n([^]*?)^```/gm), ([, name, code]) => [name, code]);
  const lines = Array.from(text.matchAll(/^```sh\n([^]*?)\n```/gm)).flatMap(([, block]) => block.split("\n"));
  return { files: Object.fromEntries(files), lines };
}

describe("docs/typescript.md", () => {
  const building = section("typescript", "Building with lazy-tsc");
  const create = (files) => createProject({ files, tools: ["@babel/core", "typescript"] });

  function run(project, line) {
    const command = line
      .split(" # ")[0]
      .replace(/^node /, "")
      .split(" ");
    const bin = project.binPath("babel-plugin-lazy-properties", "lazy-tsc");
    return project.node(command[0] === "npx" ? [bin, ...command.slice(2)] : command);
  }

  test("the project builds, and prints what the page says", () => {
    const project = create(building.files);
    const printed = building.lines.map((line) => run(project, line).output.trim());
    expect(printed).toEqual(building.lines.map((line) => line.split(" # prints ")[1] ?? ""));
    expect(printed.filter(Boolean)).toHaveLength(2);
  });

  test("the examples have the errors and declarations that the page shows", () => {
    const { "shop.d.ts": declarations, ...sources } = section("typescript", "The types of lazy members").files;
    const project = create({
      ...sources,
      "tsconfig.json": { compilerOptions: { strict: true, target: "es2022" }, include: ["*.ts"] },
    });
    const marked = Object.entries(sources).flatMap(([name, code]) =>
      code.split("\n").flatMap((line, index) => {
        const [, error] = /\/\/ error TS(\d+)/.exec(line) ?? [];
        return error ? `${name}(${index + 1}): ${error}` : [];
      }),
    );
    for (const line of section("typescript", "Checking types").lines) {
      expect(errorsIn(run(project, line).output.replace(/,\d+\)/g, ")"))).toEqual(marked.sort());
    }
    expect(project.read("types/shop.d.ts")).toBe(declarations);
  });
});

describe("docs/tooling.md", () => {
  const filesOf = (heading) => section("tooling", heading, /^#/m).files;

  test("the editor's settings are those of the example", () => {
    const { "tsconfig.json": tsconfig, ".vscode/settings.json": settings } = filesOf("Editor");
    expect(JSON.parse(read("examples/typescript/tsconfig.json"))).toMatchObject(JSON.parse(tsconfig));
    expect(JSON.parse(read("examples/typescript/.vscode/settings.json"))).toMatchObject(JSON.parse(settings));
  });

  test("Prettier formats the keyword", () => {
    const files = { ...filesOf("Prettier"), "a.ts": "class A {lazy static b=1; async lazy c(){}}" };
    const project = createProject({ files, tools: ["prettier"] });
    expect(project.node([project.binPath("prettier"), "a.ts"]).output).toBe(
      "class A {\n  lazy static b = 1;\n  lazy async c() {}\n}\n",
    );
  });

  test.each([
    ["ESLint", "a.js"],
    ["With typescript-eslint", "a.ts"],
    ["With another parser", "a.js"],
  ])("%s: a rule sees into a lazy member", (heading, name) => {
    const project = createProject({
      files: {
        ...filesOf(heading),
        [name]: "export const a = { b: 1, lazy c: this.b == 1 };",
        "tsconfig.json": { compilerOptions: { strict: true, lib: ["es5"] } },
        "babel.config.json": { plugins: ["lazy-properties"] },
      },
      tools: ["@babel/core", "@babel/eslint-parser", "eslint", "typescript", "typescript-eslint"],
    });
    const { stdout } = project.node([project.binPath("eslint"), "--rule", "eqeqeq: 2", "--format", "json", name]);
    expect(JSON.parse(stdout)[0].messages).toMatchObject([{ ruleId: "eqeqeq", column: 41 }]);
  });
});
