// What lowering adds to a file besides the members themselves: fresh names and helpers.

import type { NodePath, template as Template, types as t } from "@babel/core";
import type * as PublicHelpers from "../helpers/index.js";
import type { Options } from "../options.js";
import type { Requests } from "./caller.js";
import { HELPERS } from "./helpers.generated.js";
import type { Looseness } from "./looseness.js";

export interface Babel {
  types: typeof t;
  template: typeof Template;
  requests: Requests;
  loose: Looseness;
}

export type HelperName = keyof typeof PublicHelpers;

/** Where a `var` is declared. Nothing stands for the file. */
export type VariableOwner = t.Function | t.TSModuleDeclaration | undefined;

const HELPERS_MODULE = "babel-plugin-lazy-properties/helpers";

type Build = (substitutions: Record<string, t.Node>) => t.Statement;
const templates = new WeakMap<Babel["template"], Map<string, Build>>();

export class Output {
  readonly t: typeof t;
  readonly template: typeof Template;
  readonly requests: Requests;
  readonly loose: Looseness;
  /** The file's enums and namespaces, which Babel's scopes leave out. */
  readonly typeScriptNames = new Set<string>();
  readonly #hasModuleSyntax: boolean;
  readonly #taken = new Set<string>();
  readonly #nextSuffix = new Map<string, number>();
  readonly #localNames = new Map<string, string>();
  readonly #sharedNames = new Map<string, string>();
  readonly #variables = new Map<VariableOwner, t.VariableDeclarator[]>();
  readonly #imports: { name: string; local: string }[] = [];
  readonly #declarations: t.Statement[] = [];

  /** Names made from now on start with this. */
  prefix = "_";

  constructor(
    babel: Babel,
    private readonly program: NodePath<t.Program>,
    private readonly helpers: Options["helpers"],
  ) {
    this.t = babel.types;
    this.template = babel.template;
    this.requests = babel.requests;
    this.loose = babel.loose;
    this.#hasModuleSyntax = program.node.body.some(({ type }) => /^(?:Import|Export)/.test(type));
    this.t.traverseFast(program.node, (node) => {
      if (node.type === "Identifier" || node.type === "JSXIdentifier") this.#taken.add(node.name);
    });
    for (const statement of program.node.body) {
      const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (declaration?.type !== "TSModuleDeclaration" && declaration?.type !== "TSEnumDeclaration") continue;
      // `namespace A.B` has a qualified name in Babel 8.
      let id = declaration.id as t.Node;
      while (id.type === "TSQualifiedName") id = id.left;
      if (id.type === "Identifier") this.typeScriptNames.add(id.name);
    }
  }

  /** Unlike `scope.generateUid`, this avoids private and type names too, and takes constant time. */
  uniqueName(hint: string): string {
    const base = this.prefix + this.t.toIdentifier(`_${hint}`).slice(1);
    let suffix = this.#nextSuffix.get(base) ?? 1;
    const name = (): string => (suffix === 1 ? base : base + suffix);
    while (this.#taken.has(name()) || this.program.scope.hasUid(name())) suffix++;
    this.#nextSuffix.set(base, suffix);
    this.#taken.add(name());
    return name();
  }

  /** For a top-level function. Scripts share that scope, so there the name also stands for what the function means. */
  globalName(hint: string, meaning: string): string {
    if (this.#hasModuleSyntax) return this.uniqueName(hint);
    const hash = Array.from(meaning).reduce((sum, char) => (sum * 31 + char.charCodeAt(0)) % 36 ** 4, 0);
    return this.uniqueName(`${hint}_${hash.toString(36)}`);
  }

  /** One name for all uses of `hint`, for parameters. */
  sharedName(hint: string): string {
    const name = this.#sharedNames.get(hint) ?? this.uniqueName(hint);
    this.#sharedNames.set(hint, name);
    return name;
  }

  privateName(name: string): t.PrivateName {
    return this.t.privateName(this.t.identifier(name));
  }

  helper(name: HelperName): t.Identifier {
    return this.#reference(name);
  }

  call(name: HelperName, ...args: t.Expression[]): t.CallExpression {
    return this.t.callExpression(this.helper(name), args);
  }

  /** A call that a bundler may drop when its result is unused. */
  pureCall(name: HelperName, ...args: t.Expression[]): t.CallExpression {
    return this.pure(this.call(name, ...args));
  }

  pure(call: t.CallExpression): t.CallExpression {
    return this.t.addComment(call, "leading", "#__PURE__");
  }

  /** In place: `replaceWith` would have the subtree visited again, once for each level of nesting. */
  replace(path: NodePath, node: t.Node): void {
    (path.container as unknown as Record<string | number, t.Node>)[path.key as string | number] = node;
  }

  /** A helper's own code, as an anonymous function. */
  copyOf(name: "literalSlot"): t.FunctionExpression {
    const { params, body } = this.#build(name, this.t.identifier(name));
    return this.t.functionExpression(null, params, body);
  }

  /** Adds to the end of the file. Being hoisted, a function there works even in an import cycle. */
  declare(declaration: t.FunctionDeclaration | t.ExportNamedDeclaration): void {
    this.#declarations.push(declaration);
  }

  declareVariable(name: string, owner: VariableOwner): void {
    const declarators = this.#variables.get(owner) ?? [];
    declarators.push(this.t.variableDeclarator(this.t.identifier(name)));
    this.#variables.set(owner, declarators);
  }

  /** Writes out what was asked for, and brings scope information up to date. */
  finish(isModule: boolean): void {
    const { t, program } = this;
    const [first] = program.node.body;
    for (const [owner, declarators] of this.#variables) {
      if (t.isFunction(owner) && t.isExpression(owner.body))
        owner.body = t.blockStatement([t.returnStatement(owner.body)]);
      ((owner?.body ?? program.node) as t.BlockStatement).body.unshift(t.variableDeclaration("var", declarators));
    }
    const body = program.node.body.concat(this.#declarations);
    if (this.#imports.length > 0) body.unshift(isModule ? this.#importDeclaration() : this.#requireDeclaration());
    if (body[0] !== first) movePragmas(first, body[0]);
    program.node.body = body;
    if (!this.requests.runsAlone) program.scope.crawl();
  }

  #reference(name: string): t.Identifier {
    const cacheKey = this.prefix + name;
    let local = this.#localNames.get(cacheKey);
    if (!local) {
      local = this.uniqueName(name);
      this.#localNames.set(cacheKey, local);
      if (this.helpers === "import") this.#imports.push({ name, local });
      else this.declare(this.#build(name, this.t.identifier(local)));
    }
    return this.t.identifier(local);
  }

  #build(name: string, id: t.Identifier): t.FunctionDeclaration {
    const { t, template } = this;
    const { code, dependencies, globals } = HELPERS[name];
    const cache = templates.get(template) ?? new Map<string, Build>();
    templates.set(template, cache);
    const build = cache.get(name) ?? template.statement(code, { syntacticPlaceholders: true });
    cache.set(name, build);

    const substitutions: Record<string, t.Node> = { [name]: id };
    for (const dependency of dependencies) substitutions[dependency] = this.#reference(dependency);
    for (const global of globals) {
      const isShadowed = this.program.scope.hasOwnBinding(global) || this.typeScriptNames.has(global);
      substitutions[global] = isShadowed
        ? t.memberExpression(t.identifier("globalThis"), t.identifier(global))
        : t.identifier(global);
    }
    return build(substitutions) as t.FunctionDeclaration;
  }

  #importDeclaration(): t.Statement {
    const { t } = this;
    const specifiers = this.#imports.map(({ name, local }) =>
      t.importSpecifier(t.identifier(local), t.identifier(name)),
    );
    return t.importDeclaration(specifiers, t.stringLiteral(HELPERS_MODULE));
  }

  #requireDeclaration(): t.Statement {
    const { t } = this;
    const properties = this.#imports.map(({ name, local }) =>
      t.objectProperty(t.identifier(name), t.identifier(local)),
    );
    const required = t.callExpression(t.identifier("require"), [t.stringLiteral(HELPERS_MODULE)]);
    return t.variableDeclaration("var", [t.variableDeclarator(t.objectPattern(properties), required)]);
  }
}

/** Other compilers look for these only ahead of a file's first statement. */
function movePragmas(from: t.Node, to: t.Node): void {
  const comments = from.leadingComments ?? [];
  const count = comments.findLastIndex(({ value }) => /@(?:jsx|flow|ts-nocheck)/.test(value)) + 1;
  to.leadingComments = comments.splice(0, count);
}
