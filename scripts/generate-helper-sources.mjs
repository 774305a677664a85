// Collects the text of each helper and type, with its comments, for `eject` to hand over to the user.

import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import babel from "@babel/core";
import { format } from "prettier";

const folder = new URL("../src/helpers/", import.meta.url);
const settings = { configFile: false, babelrc: false, filename: "helpers.ts" };
const parse = (code) => babel.parseSync(code, { ...settings, parserOpts: { plugins: ["typescript"] } });

/** By name, the text of each top-level declaration, without its `export`. */
function declarationsIn(code) {
  return parse(code).program.body.flatMap((statement) => {
    const node = statement.declaration ?? statement;
    if (!node.id) return [];
    const comment = statement.leadingComments?.findLast(({ loc }) => loc.end.line === statement.loc.start.line - 1);
    const heading = comment ? code.slice(comment.start, statement.start) : "";
    return { name: node.id.name, code: heading + code.slice(node.start, node.end) };
  });
}

/** Writes as `%%name%%` each name that the user's file might also have: those of helpers, types and globals. */
function withPlaceholders(code, names) {
  const found = [];
  const typeParameters = new Set();
  babel.traverse(parse(code), {
    TSTypeParameter: ({ node }) => void typeParameters.add(node.name),
    Identifier(path) {
      const { name } = path.node;
      const binding = path.scope.getBinding(name);
      const isDeclared = path.key === "id" && path.parentPath.parentPath.isProgram();
      const isOuter = path.isReferencedIdentifier() && (!binding || binding.scope.path.isProgram());
      if (isDeclared || (isOuter && path.listKey !== "parameters" && (names.has(name) || /^[A-Z]/.test(name))))
        found.push({ name, start: path.node.start, isShorthand: path.parent.shorthand });
    },
  });
  return found
    .filter(({ name }) => !typeParameters.has(name))
    .sort((a, b) => b.start - a.start)
    .reduce((text, { name, start, isShorthand }) => {
      const key = isShorthand ? `${name}: ` : "";
      return `${text.slice(0, start)}${key}%%${name}%%${text.slice(start + name.length)}`;
    }, code);
}

async function withoutTypes(code) {
  const presets = ["@babel/preset-typescript"];
  const stripped = babel.transformSync(code, { ...settings, presets, sourceType: "script", retainLines: true }).code;
  return format(stripped, { parser: "babel", printWidth: 120 });
}

const files = [
  ...readdirSync(folder).filter((file) => file.endsWith(".ts")),
  "../migrate/eject/withoutEmptySetters.ts",
];
const declarations = files.sort().flatMap((file) => declarationsIn(readFileSync(new URL(file, folder), "utf8")));
const names = new Set(declarations.map(({ name }) => name));

const sources = {};
for (const { name, code } of declarations) {
  // An overload has the name of the declaration before it.
  sources[name] = { typed: sources[name] ? `${sources[name].typed}\n${code}` : code };
}
for (const source of Object.values(sources)) {
  const isFunction = /^function /m.test(source.typed);
  source.plain = isFunction ? withPlaceholders((await withoutTypes(source.typed)).trim(), names) : "";
  source.typed = withPlaceholders(source.typed, names);
}

writeFileSync(
  new URL("../src/migrate/eject/sources.generated.ts", import.meta.url),
  `// Written by scripts/generate-helper-sources.mjs from src/helpers.\n\n` +
    `export const SOURCES: Record<string, { typed: string; plain: string }> = ${JSON.stringify(sources, null, 2)};\n`,
);
