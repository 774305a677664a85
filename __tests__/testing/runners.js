// Runs spec files with the real test runners, in a project that has the packed package.

const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("../support/project");

const TOOLS = ["@babel/core", "@babel/preset-env", "expect", "jest", "mocha", "vite", "vitest"];

function fixture(name) {
  return fs.readFileSync(path.join(ROOT, "__fixtures__/testing", name), "utf8");
}

/** Jest and Vitest write the same report. */
function readJestReport(project) {
  const files = JSON.parse(project.read("report.json")).testResults;
  const tests = files.flatMap((file) => file.assertionResults);
  return {
    passed: tests.filter(({ status }) => status === "passed").map(({ title }) => title),
    failed: tests.filter(({ status }) => status === "failed").map(({ title }) => title),
  };
}

const RUNNERS = {
  jest: {
    args: (project) => [project.binPath("jest"), "--runInBand", "--no-cache", "--json", "--outputFile=report.json"],
    report: readJestReport,
  },
  vitest: {
    args: (project) => [
      ...[project.binPath("vitest"), "run", "--maxWorkers=1"],
      ...["--reporter=default", "--reporter=json", "--outputFile=report.json"],
    ],
    report: readJestReport,
  },
  mocha: {
    args: (project) => [project.binPath("mocha"), "--reporter=json", "--timeout=60000"],
    report(project, { stdout }) {
      const { passes, failures } = JSON.parse(stdout);
      return { passed: passes.map(({ title }) => title), failed: failures.map(({ title }) => title) };
    },
  },
  node: {
    args: () => ["--test", "--test-reporter=tap"],
    report(project, { stdout }) {
      const results = [...stdout.matchAll(/^ *(ok|not ok) \d+ - (.*)\n.*\n.*\n(.*)/gm)];
      const tests = results.filter(([, , title, type]) => !title.includes("# SKIP") && !type.includes("'suite'"));
      const titles = (outcome) => tests.filter((test) => test[1] === outcome).map((test) => test[2]);
      return { passed: titles("ok"), failed: titles("not ok") };
    },
  },
};

/**
 * Runs the `*.test.*js` files among `files`, which may import their hooks from `./runner.js`.
 * Returns the titles that `passed` and `failed`, with the `status` and `output` of the process.
 */
function run(runner, files, flags = []) {
  const project = createProject({
    tools: TOOLS,
    files: {
      "package.json": { type: "module" },
      "babel.config.json": { presets: [["@babel/preset-env", { targets: { node: "current" } }]] },
      "runner.js": fixture(`runners/${runner}.js`),
      ...files,
    },
  });
  const specs = Object.keys(files).filter((name) => /\.test\.[cm]?js$/.test(name));
  const result = project.node([...RUNNERS[runner].args(project), ...flags, ...specs]);
  try {
    return { ...result, ...RUNNERS[runner].report(project, result) };
  } catch (cause) {
    throw new Error(`${runner} wrote no report:\n${result.output}`, { cause });
  }
}

/** Shows the runner's output if the run failed. Returns the titles of the tests. */
function passing(runner, files, flags) {
  const { status, output, passed } = run(runner, files, flags);
  if (status !== 0) throw new Error(output);
  return passed;
}

module.exports = { RUNNERS: Object.keys(RUNNERS), fixture, passing, run };
