// The language cases, compiled by lazy-tsc for a target that has neither private fields nor spread.

const { readCases, runCase } = require("../../support/cases");
const { compiler, createTypeScriptProject, withOptions } = require("./project");

const COMPILER_OPTIONS = {
  target: "es2017",
  useDefineForClassFields: true,
  module: "commonjs",
  moduleDetection: "force",
  allowJs: true,
  // The cases are not written to pass a type check.
  noCheck: true,
  lib: ["es5"],
  outDir: "out",
};

test("the language cases pass", async () => {
  const cases = readCases()
    .filter(({ same, error, syntax, es5 }) => !same && !error && !syntax && es5 !== false)
    // To the compiler, the other values of `cache` are more of the same.
    .filter(({ options }) => options.cache === "value");
  expect(cases.length).toBeGreaterThan(100);

  // Each set of the plugin's options is one project of a build.
  const optionSets = [...new Set(cases.map(({ options }) => JSON.stringify(options)))];
  const folderOf = ({ options }) => `project${optionSets.indexOf(JSON.stringify(options))}`;
  const files = { "tsconfig.json": { files: [], references: optionSets.map((_, i) => ({ path: `project${i}` })) } };
  cases.forEach((item, index) => {
    files[`${folderOf(item)}/tsconfig.json`] = {
      compilerOptions: { ...COMPILER_OPTIONS, ...withOptions(item.options) },
    };
    files[`${folderOf(item)}/case${index}.${item.ext ?? "js"}`] = item.source;
  });
  const project = createTypeScriptProject(compiler(), files);
  expect(project.lazyTsc("-b")).toMatchObject({ output: "", status: 0 });

  const failures = [];
  for (const [index, item] of cases.entries()) {
    const compiled = () => `const exports = {};\n${project.read(`${folderOf(item)}/out/case${index}.js`)}`;
    await runCase(item, compiled).catch((error) => failures.push(`${item.title}: ${error.message}`));
  }
  expect(failures).toEqual([]);
});
