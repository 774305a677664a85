// The recipes in docs/builds.md, so that the tests run what the page says.

const { readFileSync } = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../../support/project");

const SECTIONS = readFileSync(path.join(ROOT, "docs/builds.md"), "utf8").split(/^###? /m);
const [, OPENING_EXAMPLE] = /^```js\n([^]*?)^```/m.exec(SECTIONS[0]);

const sectionOf = (heading) => SECTIONS.find((text) => text.startsWith(`${heading}\n`));

/**
 * `files` are the code blocks that open with their name, and `blocks` are the same in order, for a section
 * that shows one file twice. `commands` are the arguments of each shell line.
 */
function recipe(heading) {
  const section = sectionOf(heading);
  const files = Array.from(section.matchAll(/^```js\n\/\/ (\S+)\n([^]*?)^```/gm), ([, name, text]) => [name, text]);
  const commands = Array.from(section.matchAll(/^(?:npx \S+|node) (.*)/gm), ([, line]) => line.split(" "));
  return { files: Object.fromEntries(files), blocks: files.map(([, text]) => text), commands };
}

/** A row of the table: the `line` to add, and the `header` that imports what it needs. */
function row(tool) {
  const rows = sectionOf("Find your tool")
    .split("\n")
    .map((line) => line.split(/\s*\|\s*/).slice(1));
  const names = (cell = "") => cell.replace(/[[\]`]|\(#.*?\)/g, "").split(", ");
  const [, entry, line] = rows.find(([cell]) => names(cell).includes(tool)).map((cell) => /`(.*?)`/.exec(cell)?.[1]);
  return { header: `import lazyProperties from "babel-plugin-lazy-properties${entry}";`, line };
}

module.exports = { OPENING_EXAMPLE, recipe, row };
