// Runs `adopt` over many small projects in one process. Reads them from standard input, and prints what became of each.

const fs = require("node:fs");
const path = require("node:path");

const command = path.resolve("node_modules/babel-plugin-lazy-properties/lib/cjs/migrate");
const { adopt } = require(`${command}/adopt/index.js`);
const { applyEdits } = require(`${command}/edits.js`);

async function run(files, settings) {
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(name), { recursive: true });
    fs.writeFileSync(name, text);
  }
  const { changes, notes } = adopt(Object.keys(files), { via: ["shadow"], ...settings });
  const result = { ...files };
  for (const { name, text, edits } of changes) result[name] = await applyEdits(text, edits);
  return { files: result, notes: Object.values(notes).flat().join("\n") };
}

async function main() {
  const results = [];
  for (const { files, settings } of JSON.parse(fs.readFileSync(0, "utf8"))) {
    const twice = async (more) => {
      const result = await run(files, { ...settings, ...more });
      return { ...result, again: (await run(result.files, { ...settings, ...more })).files };
    };
    const [safe, unsafe] = [await twice(), await twice({ unsafe: true })];
    results.push({ safe, unsafe });
  }
  console.log(JSON.stringify(results));
}

main();
