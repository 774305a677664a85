// Turns the typed helpers into the templates that the plugin inlines.

import { readdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import babel from "@babel/core";

const folder = new URL("../src/helpers/", import.meta.url);
const { types: t } = babel;

/** Leaves one function, with a placeholder for each name that the user's file might also have. */
function toTemplate(dependencies, globals) {
  return {
    post({ path: program }) {
      const declaration = program
        .get("body")
        .find((path) => path.isExportNamedDeclaration())
        .get("declaration");
      const placeholder = (path) => (path.node.name = `%%${path.node.name}%%`);
      declaration.traverse({
        ReferencedIdentifier(path) {
          const { name } = path.node;
          const binding = path.scope.getBinding(name);
          if (binding && binding.scope !== program.scope) return;
          if (name === "undefined") return void path.replaceWith(t.buildUndefinedNode());
          (binding ? dependencies : globals).add(name);
          placeholder(path);
        },
      });
      placeholder(declaration.get("id"));
      program.node.body = [declaration.node];
    },
  };
}

const helpers = {};
for (const file of readdirSync(folder).sort()) {
  if (file === "index.ts" || file === "types.ts") continue;
  const dependencies = new Set();
  const globals = new Set();
  const { code } = babel.transformFileSync(fileURLToPath(new URL(file, folder)), {
    configFile: false,
    comments: false,
    compact: true,
    presets: [["@babel/preset-typescript", { allowDeclareFields: true }]],
    plugins: [() => toTemplate(dependencies, globals)],
  });
  helpers[file.replace(/\.ts$/, "")] = { code, dependencies: [...dependencies], globals: [...globals] };
}

writeFileSync(
  new URL("../src/transform/helpers.generated.ts", import.meta.url),
  `// Written by scripts/generate-helpers.mjs from src/helpers.\n\n` +
    `export const HELPERS: Record<string, { code: string; dependencies: string[]; globals: string[] }> = ${JSON.stringify(helpers, null, 2)};\n`,
);
