// Runs spec files with the real test runners, in a project that has the packed package.

const fs = require("node:fs");
const path = require("node:path");
const { createProject, ROOT } = require("../support/project");

const TOOLS = ["@babel/core", "@babel/preset-env", "expect"];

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
    tools: ["jest"],
    args: (project) => [project.binPath("jest"), "--runInBand", "--no-cache", "--json", "--outputFile=report.json"],
    report: readJestReport,
  },
  vitest: {
    tools: ["vite", "vitest"],
    args: (project) => [
      ...[project.binPath("vitest"), "run", "--maxWorkers=1"],
      ...["--reporter=default", "--reporter=json", "--outputFile=report.json"],
    ],
    report: readJestReport,
  },
  mocha: {
    tools: ["mocha"],
    args: (project) => [project.binPath("mocha"), "--reporter=json", "--timeout=60000"],
    report(project, { stdout }) {
      const { passes, failures } = JSON.parse(stdout);
      return { passed: passes.map(({ title }) => title), failed: failures.map(({ title }) => title) };
    },
  },
  jasmine: {
    tools: ["jasmine"],
    args: (project) => [project.binPath("jasmine"), "--config=jasmine.json", "--helper=reporter.js"],
    files: {
      "jasmine.json": { env: { random: false, forbidDuplicateNames: false } },
      "reporter.js": `
        import { writeFileSync } from "node:fs";
        const assertionResults = [];
        jasmine.getEnv().addReporter({
          specDone: ({ description, status }) => void assertionResults.push({ title: description, status }),
          jasmineDone: () => writeFileSync("report.json", JSON.stringify({ testResults: [{ assertionResults }] })),
        });`,
    },
    report: readJestReport,
  },
  node: {
    tools: [],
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
 * `setUp` names the runner, or for a toolchain's own, both: `"vitest@vitest5"`.
 * Returns the titles that `passed` and `failed`, with the `status` and `output` of the process.
 */
function run(setUp, files, flags = []) {
  const [runner, toolchain] = setUp.split("@");
  const project = createProject({
    tools: [...TOOLS, ...RUNNERS[runner].tools],
    toolchain: toolchain && path.join(ROOT, "__tests__/toolchains", toolchain),
    files: {
      "package.json": { type: "module" },
      "babel.config.json": { presets: [["@babel/preset-env", { targets: { node: "current" } }]] },
      "runner.js": fixture(`runners/${runner}.js`),
      ...RUNNERS[runner].files,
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
function passing(setUp, files, flags) {
  const { status, output, passed } = run(setUp, files, flags);
  if (status !== 0) throw new Error(output);
  return passed;
}

module.exports = { fixture, passing, run };
