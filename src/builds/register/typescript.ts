// What a TypeScript file needs besides the plugin: its types removed, and its imports found.

import path from "node:path";
import { version, type NodePath, type PluginObj, type TransformOptions, type types as t } from "@babel/core";
import { isFile } from "../../host/files.js";
import { resolvePeer } from "../../host/requirePeer.js";
import type { Format } from "../../host/format.js";
import { keepsUnusedImports } from "./tsconfig.js";

const PRESET = "@babel/preset-typescript";

export function typeScriptSettings(filename: string, format: Format): TransformOptions {
  const preset = resolvePeer(PRESET, `${PRESET}@${parseInt(version)}`);
  const isVerbatim = keepsUnusedImports(filename);
  // The same output under Babel 7 and 8, whose defaults differ.
  const presetOptions = {
    ignoreExtensions: true,
    onlyRemoveTypeImports: isVerbatim,
    ...(version.startsWith("7.") && { allowDeclareFields: true }),
  };
  const settings = {
    presets: [[preset, presetOptions]],
    plugins: [importSources, ...(isVerbatim ? [keepReExports] : [])],
  };
  if (format === "module") return settings;

  // The preset runs this plugin on .cts files, and a .ts file in a CommonJS package needs it as well.
  const toCommonJS = require.resolve("@babel/plugin-transform-modules-commonjs", { paths: [preset] });
  return {
    ...settings,
    sourceType: "unambiguous",
    plugins: [...settings.plugins, [toCommonJS, { allowTopLevelThis: true }]],
  };
}

/** `export { type T } from "./a"` still runs `./a`. The preset would drop it, but keeps `export {} from "./a"`. */
function keepReExports(): PluginObj {
  return {
    name: "lazy-properties/keep-re-exports",
    visitor: {
      ExportNamedDeclaration({ node }) {
        if (node.source)
          node.specifiers = node.specifiers.filter((s) => !("exportKind" in s && s.exportKind === "type"));
      },
    },
  };
}

/** TypeScript lets `./a.js` and `./a` stand for `./a.ts`. Node wants the name of the file itself. */
function importSources(): PluginObj {
  return {
    name: "lazy-properties/import-sources",
    visitor: {
      StringLiteral(literal, { filename }) {
        const { value } = literal.node;
        if (!filename || !/^\.\.?(?:\/|$)/.test(value) || !isSpecifier(literal)) return;
        const names = [value, value.replace(/\.([cm]?)js$/, ".$1ts")];
        for (const stem of [value, `${value.replace(/\/$/, "")}/index`]) names.push(`${stem}.ts`, `${stem}.js`);
        literal.node.value = names.find((name) => isFile(path.join(path.dirname(filename), name))) ?? value;
      },
    },
  };
}

function isSpecifier({ key, listKey, parent }: NodePath<t.StringLiteral>): boolean {
  if (key === "source" || parent.type === "TSExternalModuleReference") return true;
  if (parent.type !== "CallExpression" || listKey !== "arguments" || key !== 0) return false;
  const { callee } = parent;
  return callee.type === "Import" || (callee.type === "Identifier" && callee.name === "require");
}
