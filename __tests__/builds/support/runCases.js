// Runs the language cases with the Babel, the plugin and the Node of the project in the current
// folder. Takes a Babel config as JSON, and prints the count and the failures.

const { createRequire } = require("node:module");
const path = require("node:path");
const { readCases, runCase } = require("../../support/cases");

const babel = createRequire(path.resolve("package.json"))("@babel/core");
const { presets = [], ...config } = JSON.parse(process.argv[2]);

function compile(source, { options, ext = "js", syntax = [] }) {
  return babel.transformSync(source, {
    ...config,
    filename: `case.${ext}`,
    configFile: false,
    highlightCode: false,
    parserOpts: { plugins: ext.endsWith("x") ? [...syntax, "jsx"] : syntax },
    plugins: options ? [["lazy-properties", options]] : [],
    presets: ext.startsWith("ts") ? [...presets, "@babel/preset-typescript"] : presets,
  }).code;
}

async function main() {
  const cases = readCases().filter(({ es5 }) => es5 !== false || presets.length === 0);
  const failures = [];
  for (const item of cases) {
    await runCase(item, compile).catch((error) => failures.push(`${item.title}: ${error.message}`));
  }
  console.log(JSON.stringify({ count: cases.length, failures }));
}

main();
