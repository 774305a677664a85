// The text that `adopt` writes. Each file in __fixtures__/adopt has its result beside it.

const fs = require("node:fs");
const path = require("node:path");
const { ROOT } = require("../support/project");
const { adoptEach } = require("./support");

const folder = path.join(ROOT, "__fixtures__/adopt");
const STYLES = {
  "as it is": (text) => text,
  "with CRLF and a byte-order mark": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "with tabs and no last line break": (text) =>
    text.replace(/^( {2})+/gm, (spaces) => "\t".repeat(spaces.length / 2)).trimEnd(),
};

const rows = fs
  .readdirSync(folder)
  .filter((name) => !name.includes(".out."))
  .flatMap((name) =>
    Object.entries(STYLES).map(([style, restyle]) => {
      const read = (file) => restyle(fs.readFileSync(path.join(folder, file), "utf8"));
      return { name, style, input: read(name), output: read(name.replace(".", ".out.")) };
    }),
  );

beforeAll(() => {
  adoptEach(rows.map(({ name, input }) => ({ files: { [name]: input } }))).forEach(({ unsafe }, index) =>
    Object.assign(rows[index], unsafe),
  );
});

test.each(rows)("$name, $style", ({ name, output, files, again }) => {
  expect(files[name]).toBe(output);
  expect(again).toEqual(files);
});
