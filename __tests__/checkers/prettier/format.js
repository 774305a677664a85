// Copied into a user's project: formats each job of jobs.json with the real Prettier, twice.

const { readFileSync } = require("node:fs");
const prettier = require("prettier");

async function run({ code, stock, plugins = ["babel-plugin-lazy-properties/prettier"], ...settings }) {
  const options = { ...settings, plugins: stock ? [] : plugins };
  try {
    const once = await prettier.format(code, options);
    return { once, twice: await prettier.format(once, options) };
  } catch (error) {
    return { error: error.message };
  }
}

async function main() {
  const results = [];
  for (const job of JSON.parse(readFileSync("jobs.json", "utf8"))) results.push(await run(job));
  console.log(JSON.stringify(results));
}

main();
