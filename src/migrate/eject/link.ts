// Gives a lowered script the helpers that it calls: an import of the shared module, or copies of its own.

import { types as t } from "@babel/core";
import { isTypeScript } from "../../host/files.js";
import { MACROS } from "../../lower/forVue.js";
import type { Edit } from "../edits.js";
import { descendants } from "../nodes.js";
import { declarationOf, withDependencies } from "./helperText.js";
import type { Lowered } from "./lowered.js";
import { restyle, type Style } from "./style.js";

/** Changes the tree, for the printer. */
export function importHelpers(lowered: Lowered, specifier: string, syntax: "import" | "require"): void {
  const { file, original } = lowered.script;
  const { body } = file.program;
  const pairs = [...withPlainNames(lowered)]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([local, helper]) => [t.identifier(local), t.identifier(helper)]);
  const source = t.stringLiteral(specifier);

  if (syntax === "require") {
    const properties = pairs.map(([local, helper]) =>
      t.objectProperty(helper, local, false, local.name === helper.name),
    );
    const required = t.callExpression(t.identifier("require"), [source]);
    body.unshift(t.variableDeclaration("const", [t.variableDeclarator(t.objectPattern(properties), required)]));
    return;
  }
  const declaration = t.importDeclaration(
    pairs.map(([local, helper]) => t.importSpecifier(local, helper)),
    source,
  );
  // The variables that lowering has added follow the file's imports.
  const variables = body.splice(
    0,
    body.findIndex((statement) => original.firstIn(statement)),
  );
  body.splice(
    body.findIndex((statement) => !t.isImportDeclaration(statement)),
    0,
    ...variables,
  );
  // Compiled to CommonJS, a later import could call back into this file before the helpers are loaded.
  body.unshift(declaration);
}

/** Calls `_lazy` by its own name `lazy`, where the script does not use that. */
function withPlainNames({ script, helpers }: Lowered): Map<string, string> {
  const taken = namesIn(script.original.nodes());
  const plainName = (local: string): string => {
    const helper = helpers.get(local);
    return helper && local === `_${helper}` && !taken.has(helper) ? helper : local;
  };
  for (const node of descendants(script.file.program))
    if (t.isIdentifier(node) && !script.original.has(node)) node.name = plainName(node.name);
  return new Map(Array.from(helpers, ([local, helper]) => [plainName(local), helper]));
}

export function copyHelpers({ script, helpers, language, source }: Lowered, style: Style): Edit[] {
  if (helpers.size === 0) return [];
  if (source.name.endsWith(".vue") && script.file.program.body.some((node) => isChangedMacro(node, script)))
    throw new Error("Vue's macros, such as defineProps, reach only imported helpers. Run again with --helpers <file>.");
  const variant = isTypeScript(language) ? "typed" : "plain";
  const taken = namesIn(descendants(script.file.program));
  const declared = namesIn(script.original.nodes().filter((node) => isBinding(node, script)));

  const locals = new Map(Array.from(helpers, ([local, helper]) => [helper, local]));
  const inner = withDependencies(helpers.values(), variant).filter((name) => !locals.has(name));
  for (const name of inner) {
    let local = `_${name}`;
    while (taken.has(local)) local = `_${local}`;
    locals.set(name, local);
  }
  const rename = (name: string): string => locals.get(name) ?? (declared.has(name) ? `globalThis.${name}` : name);
  // A `jest.mock` factory calls a helper by a second name.
  const copies = [...helpers, ...inner.map((name) => [locals.get(name)!, name])].map(([local, helper]) =>
    declarationOf(helper, variant, (name) => (name === helper ? local : rename(name))),
  );

  const end = script.start + source.text.slice(script.start, script.end).trimEnd().length;
  const margin = /^[ \t]*(?=\S)/m.exec(source.text.slice(script.start, end))![0];
  const closing = /[\r\n]/.test(source.text.slice(end, script.end)) ? "" : style.lineBreak;
  return [{ start: end, end, text: restyle(`\n\n${copies.join("\n\n")}`, style, margin) + closing }];
}

function isChangedMacro(statement: t.Node, { original }: Lowered["script"]): boolean {
  const nodes = descendants(statement);
  const callsMacro = nodes.some((node) => t.isCallExpression(node) && MACROS.has((node.callee as t.Identifier).name));
  return callsMacro && nodes.some((node) => !original.has(node));
}

function namesIn(nodes: readonly t.Node[]): Set<string> {
  return new Set(nodes.flatMap((node) => (t.isIdentifier(node) || t.isJSXIdentifier(node) ? node.name : [])));
}

/** Whether a node is the name that a variable, import or type is declared with, in any scope. */
function isBinding(node: t.Node, { original }: Lowered["script"]): boolean {
  const { parent, field } = original.placeOf(node);
  return field === "id" || (parent !== undefined && t.isBinding(node, parent, original.placeOf(parent).parent));
}
