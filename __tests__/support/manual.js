// Reads the pages of the manual, so that tests run what they say.

const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("./project");

const readPage = (page) => fs.readFileSync(path.join(ROOT, page), "utf8");

/** The code blocks of a page, each with the heading above it and the prose since the last block or heading. */
function blocksOf(page) {
  const parts = readPage(page).matchAll(/^#+ (?<title>.*)|^```(?<language>\w*)\n(?<code>[^]*?)^```|^.+/gm);
  const blocks = [];
  let heading;
  let prose = "";
  for (const { 0: text, groups } of parts) {
    const { title, language, code } = groups;
    if (code) blocks.push({ page, heading, prose, language, code });
    heading = title ?? heading;
    prose = title || code ? "" : `${prose}${text} `;
  }
  return blocks;
}

module.exports = { blocksOf, readPage };
