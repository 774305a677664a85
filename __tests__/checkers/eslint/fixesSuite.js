// Sweeps every rule over every form. Runs on each supported major version of ESLint.

const fs = require("node:fs");
const path = require("node:path");
const { analyze, parserOptionsFor } = require("babel-plugin-lazy-properties/syntax");
const { createProject } = require("../../support/project.js");
const { JAVASCRIPT, TYPESCRIPT } = require("./samples.js");

const TSCONFIG = { compilerOptions: { strict: true, target: "es2022", lib: ["es2022"], types: [] } };

/** What makes each member the lazy member that it is. */
function membersIn(code, filename) {
  const { file, members } = analyze(code, parserOptionsFor(filename));
  if (file.errors.length > 0) throw file.errors[0];
  return members.map(({ form, node }) => {
    const { name, value, id, quasis } = node.key;
    const key = name ?? value ?? id?.name ?? quasis?.[0].value.raw;
    return [node.static && "static", node.readonly && "readonly", node.async && "async", form, key]
      .filter((word) => word || word === 0)
      .join(" ");
  });
}

/** Applies each edit alone, and returns the rules that offered any, and how they changed the members. */
function sweep(toolchain, filename, code) {
  const project = createProject({
    toolchain,
    tools: ["eslint", "typescript", "typescript-eslint"],
    files: {
      [filename]: code,
      "tsconfig.json": TSCONFIG,
      "sweep.js": fs.readFileSync(path.join(__dirname, "sweep.js")),
    },
  });
  const { stdout, stderr } = project.node(["sweep.js", filename], { maxBuffer: Infinity });
  expect(stderr).toBe("");

  const edits = JSON.parse(stdout);
  const before = membersIn(code, filename);
  const changes = edits.flatMap(({ ruleId, range: [start, end], text }) => {
    try {
      const after = membersIn(code.slice(0, Math.max(start, 0)) + text + code.slice(end), filename);
      if (after.length !== before.length) return `${ruleId}: drops a member, with ${text}`;
      return after.filter((member, index) => member !== before[index]).map((member) => `${ruleId}: ${member}`);
    } catch (error) {
      return `${ruleId}: ${error.message}, with ${text}`;
    }
  });
  return { rules: [...new Set(edits.map(({ ruleId }) => ruleId))], changes: changes.sort() };
}

module.exports = function fixesSuite(toolchain) {
  test("no core rule crashes, and no fix or suggestion changes a lazy member", () => {
    const { rules, changes } = sweep(toolchain, "sample.js", JAVASCRIPT);
    expect(changes).toEqual([]);
    expect(rules).toEqual(expect.arrayContaining(["quote-props", "no-useless-computed-key", "semi", "indent"]));
    // `let` would give each initializer another `index`.
    expect(rules).not.toContain("no-var");
  });

  test("nor does a rule of typescript-eslint, except to add `readonly` where nothing assigns", () => {
    const { rules, changes } = sweep(toolchain, "sample.ts", TYPESCRIPT);
    expect(changes).toEqual(["ts/prefer-readonly: readonly value kept"]);
    expect(rules).toEqual(
      expect.arrayContaining(["ts/explicit-member-accessibility", "ts/consistent-generic-constructors"]),
    );
  });
};
