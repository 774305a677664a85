// Copied into a user's project: runs every rule on a file, under each of its simple options, and
// prints each fix and suggestion that they offer.

const { readFileSync } = require("node:fs");
const { Linter } = require("eslint");
const { builtinRules } = require("eslint/use-at-your-own-risk");
const parser = require("babel-plugin-lazy-properties/eslint");

const filename = process.argv[2];
const code = readFileSync(filename, "utf8");
const plugins = filename.endsWith(".ts") ? { ts: require("typescript-eslint").plugin } : {};
const parserOptions = plugins.ts ? { projectService: true } : { ecmaFeatures: { jsx: true } };
const linter = new Linter();

function lint(rules) {
  return linter.verify(
    code,
    { files: [filename], plugins, languageOptions: { parser, parserOptions }, rules },
    filename,
  );
}

/** Values that a schema names: each word of an enum, and objects with one such value. */
function valuesOf(schema = {}) {
  if (schema.type === "boolean") return [true, false];
  const choices = (schema.anyOf ?? schema.oneOf ?? []).flatMap(valuesOf);
  const objects = Object.entries(schema.properties ?? {}).flatMap(([name, property]) =>
    valuesOf(property).map((value) => ({ [name]: value })),
  );
  return [...(schema.enum ?? []), ...choices, ...objects];
}

function optionListsOf(schema) {
  const items = Array.isArray(schema) ? schema : schema?.items;
  if (!Array.isArray(items)) return (schema?.anyOf ?? schema?.oneOf ?? []).flatMap(optionListsOf);
  const [firsts, seconds] = [valuesOf(items[0]), valuesOf(items[1])];
  return [
    ...firsts.map((first) => [first]),
    ...(firsts.length > 0 ? seconds : []).map((second) => [firsts[0], second]),
  ];
}

const rules = [
  ...builtinRules,
  ...Object.entries(plugins.ts?.rules ?? {}).map(([name, rule]) => [`ts/${name}`, rule]),
].map(([name, { meta }]) => [name, [[], ...optionListsOf(meta.schema).slice(0, 24)]]);

const edits = new Map();
for (let round = 0; rules.some(([, lists]) => lists[round]); round++) {
  const settings = rules.filter(([, lists]) => lists[round]).map(([name, lists]) => [name, [2, ...lists[round]]]);
  for (const { ruleId, fatal, message, fix, suggestions = [] } of lintWithValid(Object.fromEntries(settings))) {
    if (fatal) throw new Error(message);
    for (const { range, text } of [fix ?? [], suggestions.map((suggestion) => suggestion.fix)].flat()) {
      edits.set(`${range} ${text}`, { ruleId, range, text });
    }
  }
}
console.log(JSON.stringify([...edits.values()]));

/** A few of the made-up options lack a part that their rule demands. */
function lintWithValid(settings) {
  try {
    return lint(settings);
  } catch (error) {
    const [, refused] = /^Key "rules": Key "([^"]+)"/.exec(error.message) ?? [];
    if (!refused) throw error;
    return lintWithValid({ ...settings, [refused]: 0 });
  }
}
