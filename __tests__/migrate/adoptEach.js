// Runs `adopt` over many small projects in one process. Reads them from standard input, and prints what became of each.

const fs = require("node:fs");
const path = require("node:path");

const command = path.resolve("node_modules/babel-plugin-lazy-properties/lib/cjs/migrate");
const { adopt } = require(`${command}/adopt/index.js`);
const { applyEdits } = require(`${command}/edits.js`);

async function run(files, unsafe) {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(name, text);
  const { changes, notes } = adopt(Object.keys(files), { unsafe, via: ["shadow"] });
  const result = { ...files };
  for (const { name, text, edits } of changes) result[name] = await applyEdits(text, edits);
  return { files: result, notes: Object.values(notes).flat().join("\n") };
}

async function main() {
  const results = [];
  for (const files of JSON.parse(fs.readFileSync(0, "utf8"))) {
    const [safe, unsafe] = [await run(files, false), await run(files, true)];
    safe.again = (await run(safe.files, false)).files;
    unsafe.again = (await run(unsafe.files, true)).files;
    results.push({ safe, unsafe });
  }
  console.log(JSON.stringify(results));
}

main();
