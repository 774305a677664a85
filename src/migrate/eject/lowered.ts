// One script of the user's, with its members lowered but not yet printed.

import { types as t } from "@babel/core";
import { isTypeScript } from "../../host/files.js";
import { mapChildren } from "../../lower/children.js";
import type { Original } from "../../lower/original.js";
import type { Script } from "../../lower/printer.js";
import { transformScript } from "../../lower/transform.js";
import { resolveOptions, type Options } from "../../options.js";
import { sliceInPlace } from "../../syntax/offsets.js";
import { descendants } from "../nodes.js";
import { parseSource, type SourceFile } from "../sourceFile.js";
import { addTypes } from "./addTypes.js";
import type { Place } from "../scripts.js";

export interface Lowered extends Place {
  source: SourceFile;
  script: Script;
  /** The helpers that it calls, by the name that it calls them. Nothing declares those names yet. */
  helpers: Map<string, string>;
}

export function lowerForKeeps(source: SourceFile, place: Place, options: Options): Lowered | undefined {
  const { name, text } = source;
  const { range, language } = place;
  const settings = { range, language, keepsClasses: true, keepsSource: true };
  const script = transformScript(text, name, { ...options, helpers: "import" }, settings);
  if (!script) {
    // A build leaves a script that does not parse to the next tool. Here, that could leave a member behind.
    parseSource({ name: language, text: sliceInPlace(text, range) });
    return;
  }

  const helpers = takeImport(script);
  if (isTypeScript(language)) addTypes(text, script, helpers, resolveOptions(options, "objects").writable);
  spreadOutHolders(script.file.program, script.original, text);
  return { ...place, source, script, helpers };
}

/** The transform has put an `import` or `require` of the package first, unless it needs no helper. */
function takeImport({ file, original }: Script): Map<string, string> {
  const { body } = file.program;
  const pairs = original.firstIn(body[0]) ? [] : descendants(body[0]).flatMap(importedPair);
  if (pairs.length > 0) body.shift();
  return new Map(pairs);
}

function importedPair(node: t.Node): [local: string, helper: string][] {
  const nameOf = (name: t.Node): string => (name as t.Identifier).name;
  if (t.isImportSpecifier(node)) return [[node.local.name, nameOf(node.imported)]];
  return t.isObjectProperty(node) ? [[nameOf(node.value), nameOf(node.key)]] : [];
}

/** A holder whose members start on the line of its brace is made a new node, so that each member gets a line. */
function spreadOutHolders(node: t.Node, original: Original, text: string): t.Node {
  mapChildren(node, (child) => spreadOutHolders(child, original, text));
  const members = t.isObjectExpression(node) ? node.properties : t.isClassBody(node) ? node.body : [];
  if (!original.has(node) || members.every((member) => original.has(member))) return node;
  const opensLine = /^\{[ \t]*(?:\/\/|[\r\n])/.test(text.slice(node.start!, node.end!));
  return opensLine ? node : t.isClassBody(node) ? t.classBody(node.body) : t.objectExpression(members as never);
}
