// Which module an import names, and what each module exports.

import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import type { types as t } from "@babel/core";
import { descendants, dottedName, isFunction, isNamed, stringOf } from "../nodes.js";
import { newValue, reach, type Value } from "./values.js";

/** The same for "a.js", "a.ts" and "a/index.js", since an import may name any of them as "./a". */
export const moduleOf = (file: string): string =>
  file.replace(/\.[cm]?[jt]sx?$/, "").replace(/(?:^|\/)index$|\/$/, "") || ".";

/** Whether a specifier names code from elsewhere. A workspace's own package is only linked into node_modules. */
function isInstalled(specifier: string, file: string): boolean {
  const name = /^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0];
  const folders = createRequire(path.resolve(file)).resolve.paths(name) ?? [];
  const found = folders.map((folder) => path.join(folder, name)).find((folder) => fs.existsSync(folder));
  return isBuiltin(specifier) || (!!found && fs.realpathSync(found).includes("node_modules"));
}

/** Stands for every module. An import whose file is not found, such as one through an alias, goes by its name. */
export const ANY = "*";
/** Stands for the modules of other packages, of which nothing is known. */
const INSTALLED = "node_modules";
/** The name of a module's namespace object, which holds all of its exports. */
export const ALL = "*";
export const looseName = (module: string, name: string): string =>
  name === "default" ? `default of ${path.posix.basename(module)}` : name;

/** The module that a file imports. */
export function resolve(source: t.Node, file: string): string {
  const specifier = stringOf(source) ?? "";
  if (specifier.startsWith(".")) return moduleOf(path.posix.join(path.posix.dirname(file), specifier));
  return specifier && isInstalled(specifier, file) ? INSTALLED : `package:/${moduleOf(specifier)}`;
}

/** What `require(…)`, `await import(…)` or `import name = require(…)` loads. */
export function specifierIn(node: t.Node): t.Node | undefined {
  if (node.type === "AwaitExpression") return specifierIn(node.argument);
  if (node.type === "ImportExpression") return node.source;
  if (node.type === "TSImportEqualsDeclaration")
    return (node.moduleReference as t.TSExternalModuleReference).expression;
  if (node.type === "CallExpression" && (node.callee.type === "Import" || isNamed(node.callee, "require")))
    return node.arguments[0];
}

interface Module {
  names: Map<string, Value>;
  stars: string[];
  /** The rest is known only of a module that is among the files. */
  isRead?: boolean;
  isEsm?: boolean;
  runsCode?: boolean;
}

/** Whether loading a module may do more than define its exports. */
export function runsCode(program: t.Program): boolean {
  return descendants(program, isFunction).some((node) => {
    if (node.type === "AssignmentExpression") return !/^(?:module\.)?exports\b/.test(dottedName(node.left));
    return node.type === "CallExpression" || ("source" in node && Boolean(node.source));
  });
}

/** The exports of all files. */
export class Exports {
  readonly #modules = new Map<string, Module>();

  of(module: string): Module {
    if (!this.#modules.has(module)) this.#modules.set(module, { names: new Map(), stars: [] });
    return this.#modules.get(module)!;
  }

  get(module: string, name: string): Value {
    const { names } = this.of(module);
    if (!names.has(name)) names.set(name, newValue({ module }));
    return names.get(name)!;
  }

  /** Once every file has been noted, settles what was imported from a module that does not itself export it. */
  complete(): void {
    const open = [...this.#modules].flatMap(([module, { names }]) =>
      module === ANY || module === INSTALLED ? [] : [...names].map(([name, value]) => ({ module, name, value })),
    );
    for (const { module, name, value } of open.filter(({ value }) => value.is.length === 0)) {
      const sources = reach([module], (source) => this.of(source).stars);
      const source = sources.find((other) => this.of(other).names.get(name)?.is.length);
      if (name === ALL) value.is.push(newValue(), ...sources.flatMap((other) => [...this.of(other).names.values()]));
      else if (source) value.is.push(this.get(source, name));
      else if (!sources.every((other) => this.of(other).isEsm)) value.is.push(this.get(ANY, looseName(module, name)));
      // A package's `main`, an alias or a computed path may lead to a file of any name.
      const isLost = name === "default" && !this.of(module).isRead && !this.get(ANY, looseName(module, name)).is.length;
      if (isLost) value.mayBe.push(this.get(ANY, "default"));
    }
  }
}
