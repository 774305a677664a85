// Carries out a section of docs/frameworks.md, so that the tests run what the page says.

const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../../support/project");

const SECTIONS = fs.readFileSync(path.join(ROOT, "docs/frameworks.md"), "utf8").split(/^## /m).slice(1);
const HEADINGS = SECTIONS.map((section) => section.split("\n")[0]);

/** A section has the steps for the directive, and then those that the keyword adds. */
function stepsFor(heading, spelling) {
  const [directive, keyword] = SECTIONS[HEADINGS.indexOf(heading)].split("### With the keyword\n");
  const blocks = { directive, keyword }[spelling].matchAll(/^```(\w+)\n([^]*?)^```/gm);
  return Array.from(blocks, ([, language, block]) => ({ language, block }));
}

function follow(heading, spelling, app) {
  for (const { language, block } of stepsFor(heading, spelling)) {
    if (language === "sh") app.succeed(`set -e\n${block}`);
    else applyDiff(block, app);
  }
}

/** Under `--- files`, a line to remove or keep must be in the file. New lines follow it or, before any, open the file. */
function applyDiff(diff, app) {
  for (const part of diff
    .trimEnd()
    .split(/\n?^--- /m)
    .slice(1)) {
    const [names, ...changes] = part.split("\n");
    for (const name of names.split(" ")) {
      const lines = fs.existsSync(app.at(name)) ? app.read(name).split("\n") : [""];
      let position = 0;
      for (const change of changes) {
        const [sign, text] = [change[0], change.slice(1)];
        if (sign !== "+") position = lines.indexOf(text, position);
        if (position === -1) throw new Error(`The template's ${name} no longer has the line: ${text}`);
        if (sign === "+") lines.splice(position, 0, text);
        if (sign === "-") lines.splice(position, 1);
        else position++;
      }
      app.write({ [name]: lines.join("\n") });
    }
  }
}

module.exports = { follow, HEADINGS, stepsFor };
