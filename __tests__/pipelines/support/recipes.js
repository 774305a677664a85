// The recipes in docs/builds.md, so that the tests run what the page says.

const { readFileSync } = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../../support/project");

const SECTIONS = readFileSync(path.join(ROOT, "docs/builds.md"), "utf8").split(/^## /m);

/** `files` are the code blocks that open with their name. `commands` are the arguments of each shell line. */
function recipe(heading) {
  const section = SECTIONS.find((text) => text.startsWith(`${heading}\n`));
  const files = Array.from(section.matchAll(/^```js\n\/\/ (\S+)\n([^]*?)^```/gm), ([, name, text]) => [name, text]);
  const commands = Array.from(section.matchAll(/^```sh\n(?:npx \S+|node) (.*)/gm), ([, line]) => line.split(" "));
  return { files: Object.fromEntries(files), commands };
}

module.exports = { recipe };
