// Reads and runs the language cases in __fixtures__/cases. __fixtures__/README.md has their format.

const assert = require("node:assert/strict");
const { readdirSync, readFileSync } = require("node:fs");
const path = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { CACHES, execute, plugin } = require("./compile");

const FOLDER = path.join(__dirname, "../../__fixtures__/cases");

/** One entry for each case and each `cache` value that it runs under. */
function readCases() {
  return readdirSync(FOLDER).flatMap((file) => {
    const blocks = readFileSync(path.join(FOLDER, file), "utf8").split(/^=== /m).slice(1);
    return blocks.flatMap((block) => {
      const [heading] = block.split("\n", 1);
      const [title, json = "{}"] = heading.split(/ \| (?=\{)/);
      const { cache, options, ...settings } = JSON.parse(json);
      return (cache ?? (settings.same || settings.error ? ["value"] : CACHES)).map((value) => ({
        ...settings,
        title: `${path.parse(file).name}: ${title} [${value}]`,
        source: block.slice(heading.length + 1),
        options: { cache: value, ...options },
      }));
    });
  });
}

/** `compile(source, { options, ext, syntax })` returns code; `options: false` asks for it without the plugin. */
async function runCase({ source, options, ext, syntax, same, error, line }, compile) {
  const build = (pluginOptions) => compile(source, { options: pluginOptions, ext, syntax });
  if (same) return assert.equal(build(options), build(false));
  if (error)
    return assert.throws(
      () => build(options),
      // Babel colours its code frames in a terminal and under `CI`.
      (thrown) => checkError(stripVTControlCharacters(thrown.message), { source, error, line }),
    );

  const promises = [];
  execute(build(options), { wait: (promise) => promises.push(promise), plugins: [[plugin, options]] });
  await Promise.all(promises);
}

function checkError(message, { source, error, line }) {
  // File names would match many a pattern.
  const sentence = message.split("\n")[0].replace(/\S*[\\/]\S+\.\w+/g, "");
  assert.match(sentence, new RegExp(error, "i"));
  if (line) {
    assert.match(sentence, /lazy/);
    assert.ok(
      message.includes(`> ${line} | ${source.split("\n")[line - 1]}`),
      `no frame of line ${line} in ${message}`,
    );
  }
  return true;
}

module.exports = { readCases, runCase };
