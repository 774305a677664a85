// Turns the typed helpers into the templates that the plugin inlines: one for each top-level function.

import { readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import babel from "@babel/core";

const folder = new URL("../src/helpers/", import.meta.url);
const { types: t } = babel;
const settings = { configFile: false, comments: false, compact: true };
const helpers = {};

/** Records a function, with a placeholder for each name that the user's file might also have. */
function addTemplate(declaration, program) {
  const { name } = declaration.node.id;
  if (name in helpers) throw new Error(`Two helpers are called ${name}`);
  const dependencies = new Set();
  const globals = new Set();
  const placeholder = (path) => (path.node.name = `%%${path.node.name}%%`);
  declaration.traverse({
    ReferencedIdentifier(path) {
      const binding = path.scope.getBinding(path.node.name);
      if (binding && binding.scope !== program.scope) return;
      if (path.node.name === "undefined") return void path.replaceWith(t.buildUndefinedNode());
      (binding ? dependencies : globals).add(path.node.name);
      if (path.parent.shorthand) path.parent.shorthand = false;
      placeholder(path);
    },
  });
  placeholder(declaration.get("id"));
  const { code } = babel.transformFromAstSync(t.program([declaration.node]), "", settings);
  helpers[name] = { code, dependencies: [...dependencies], globals: [...globals] };
}

function collect({ path: program }) {
  for (const statement of program.get("body")) {
    const declaration = statement.isExportNamedDeclaration() ? statement.get("declaration") : statement;
    if (declaration.isFunctionDeclaration()) addTemplate(declaration, program);
  }
}

for (const file of readdirSync(folder).sort()) {
  if (!file.endsWith(".ts")) continue;
  babel.transformFileSync(fileURLToPath(new URL(file, folder)), {
    ...settings,
    code: false,
    presets: [["@babel/preset-typescript", { allowDeclareFields: true }]],
    plugins: [() => ({ post: collect })],
  });
}

writeFileSync(
  new URL("../src/transform/helpers.generated.ts", import.meta.url),
  `// Written by scripts/generate-helpers.mjs from src/helpers.\n\n` +
    `export const HELPERS: Record<string, { code: string; dependencies: string[]; globals: string[] }> = ${JSON.stringify(helpers, null, 2)};\n`,
);
