// Babel's CLI: the recipe, source maps, comments and errors, and a second plugin that overrides the parser.

const { createProject } = require("../../support/project");
const { recipe } = require("../support/recipes");
const { babelCLI, report, succeed } = require("../support/run");
const { SOURCE, expectedFrames, topFrames } = require("../support/throwers");

const TOOLS = ["@babel/core", "@babel/cli", "@babel/preset-env", "@babel/preset-typescript"];

const COMMENTED = `
  /** note 1 */
  export const object = /* note 2 */ {
    // note 3
    a: 1, // note 4
    /** note 5 */
    lazy /* note 6 */ b /* note 7 */: /* note 8 */ 2 /* note 9 */, // note 10
    /** note 11 */
    lazy c(/* note 12 */) /* note 13 */ { /* note 14 */ return 3; /* note 15 */ },
    /* note 16 */ lazy [/* note 17 */ "d" /* note 18 */]: 4,
    /* note 19 */ e: 5,
    lazy f: 6,
    // note 20
  };
  export class Thing {
    /** note 21 */
    lazy /* note 22 */ a /* note 23 */ = /* note 24 */ 1; // note 25
    /** note 26 */
    static /* note 27 */ lazy b(/* note 28 */) { /* note 29 */ }
    /** note 30 */
    lazy #c = 3;
    /** note 31 */
    lazy late /* note 32 */;
    // note 33
  }
`;

const OTHER_PARSER = `
  module.exports = () => ({
    parserOverride(code, options, parse) {
      const file = parse(code, options);
      file.program.body.push(...parse('console.log("other parser")').program.body);
      return file;
    },
  });
`;

module.exports = function cli({ toolchain }) {
  describe("Babel's CLI", () => {
    const { files, commands } = recipe("Babel");
    const variants = ["plain.js", "typed.ts", "es5/lowered.js", "slot/slot.js", "saved-on-windows.js"];
    let project;

    beforeAll(() => {
      project = createProject({ toolchain, tools: TOOLS, files });
      project.write({
        ...Object.fromEntries(variants.map((name) => [`src/${name}`, SOURCE])),
        "src/saved-on-windows.js": `\uFEFF${SOURCE.replaceAll("\n", "\r\n")}`,
        "src/es5/.babelrc": { presets: [["@babel/preset-env", { targets: "ie 11" }]] },
        "src/slot/.babelrc": { plugins: [["lazy-properties", { cache: "slot" }]] },
        "src/commented.js": COMMENTED,
        "stacks.mjs": `
          const files = process.argv.slice(2).map((name) => "./dist/" + name.replace(".ts", ".js"));
          console.log(JSON.stringify(await Promise.all(files.map(async (file) => (await import(file)).stacks()))));
        `,
      });
      succeed(project, [babelCLI(project), ...commands[0]]);
    });

    test("a throw in an initializer points at the user's line and column", () => {
      const stacks = report(project, ["--enable-source-maps", "stacks.mjs", ...variants]);
      expect(stacks.map(topFrames)).toEqual(variants.map((name) => expectedFrames(name.split("/").at(-1))));
    });

    test("every comment survives, once", () => {
      const notes = (text) => text.match(/note \d+/g).sort();
      expect(notes(project.read("dist/commented.js"))).toEqual(notes(COMMENTED));
    });

    test("a compile error shows the user's own line", () => {
      project.write({ "wrong.js": "const a = 1;\nconst o = { lazy a };\n" });
      const { status, stderr } = project.node([babelCLI(project), "wrong.js"]);
      expect(status).toBe(1);
      expect(stderr).toMatch(/wrong\.js: .*lazy.*\(2:12\)/);
      expect(stderr).toContain("> 2 | const o = { lazy a };");
    });
  });

  describe("beside another plugin that overrides the parser", () => {
    const { files, commands } = recipe("Beside another plugin that overrides the parser");
    let project;

    beforeAll(() => {
      project = createProject({
        toolchain,
        tools: TOOLS,
        files: {
          ...files,
          "other-parser.cjs": OTHER_PARSER,
          "lazy-only.json": { plugins: ["lazy-properties"] },
          "src/none.js": "const lazy = 1;",
          "src/look-alike.js": 'console.log("{ lazy load }");',
          "src/models/member.js": "console.log({ lazy a: 1 }.a);",
          "both.cjs": `
            const { transformFileSync } = require("@babel/core");
            const plugins = ["lazy-properties", "./other-parser.cjs"];
            const outcomes = (plugins) => process.argv.slice(2).map((file) => {
              try { return transformFileSync(file, { configFile: false, plugins }).code; }
              catch (error) { return error.message; }
            });
            console.log(JSON.stringify([outcomes(plugins), outcomes(plugins.toReversed())]));
          `,
        },
      });
    });

    test("the outcomes are the documented ones, in either order", () => {
      const outcomes = [
        expect.stringContaining("other parser"),
        expect.stringMatching(/member\.js: Unexpected token.*\(1:19\)/),
        expect.stringContaining("other parser"),
      ];
      const sources = ["src/none.js", "src/models/member.js", "src/look-alike.js"];
      expect(report(project, ["both.cjs", ...sources])).toEqual([outcomes, outcomes]);
    });

    test("overrides give each plugin its own files", () => {
      succeed(project, [babelCLI(project), "src", "--out-dir", "dist"]);
      const output = succeed(project, ["--require", "./dist/models/member.js", "dist/look-alike.js"]);
      expect(output).toBe("1\n{ lazy load }\nother parser\n");
    });

    test("two passes give one file to both", () => {
      succeed(project, [babelCLI(project), ...commands[0]]);
      succeed(project, [babelCLI(project), "lowered", "--out-dir", "twice"]);
      expect(succeed(project, ["twice/models/member.js"])).toBe("1\nother parser\n");
    });
  });
};
