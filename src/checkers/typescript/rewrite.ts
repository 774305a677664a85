// Turns each lazy member into standard syntax of the same type.

import type * as ts from "typescript";
import { contextOf, type Context } from "./context.js";
import { Initializers } from "./initializers.js";
import type { Edits } from "./mappedText.js";
import {
  hasChild,
  hasSyntaxError,
  hasTag,
  isJavaScript,
  spanOf,
  usesInConstructor,
  type Member,
  type Syntax,
} from "./tree.js";

type Wrapper = readonly [before: string, after: string];

/** What it wraps is widened like a property's value, and has no expected type. */
const AS_PROPERTY: Wrapper = ["{ _: ", " }._"];

const setterFor = (name: ts.PropertyName): string => `, set ${name.getText()}(_) {}`;

export class Rewriter {
  readonly hinted = new Set<Member>();
  readonly #initializers: Initializers;
  readonly #inJavaScript: boolean;

  constructor(
    private readonly syntax: Syntax,
    private readonly root: ts.SourceFile,
    lazyMembers: ReadonlyMap<Member, unknown>,
    private readonly edits: Edits,
  ) {
    this.#initializers = new Initializers(syntax, root, lazyMembers);
    this.#inJavaScript = isJavaScript(root.fileName);
  }

  /** A class's value and late forms stay the fields that they resemble: see falseErrors.ts for the rest. */
  rewrite(member: Member): void {
    if (this.syntax.isMethodDeclaration(member)) this.#getterForm(member);
    else if (this.syntax.isPropertyAssignment(member)) this.#valueForm(member);
    else if (this.syntax.isPropertyDeclaration(member) && member.initializer) this.#forbidWritesInConstructor(member);
  }

  /** A constructor may assign to a `readonly` field as `this.key`, but not as `this!.key`. */
  #forbidWritesInConstructor(member: ts.PropertyDeclaration): void {
    const { syntax } = this;
    const { ReadonlyKeyword, StaticKeyword } = syntax.SyntaxKind;
    if (this.#inJavaScript || !hasChild(member, ReadonlyKeyword) || hasChild(member, StaticKeyword)) return;
    for (const { end } of usesInConstructor(syntax, member)) this.edits.close(end, "!");
  }

  /**
   *     lazy key() { … }          get key() { … }
   *     lazy async key() { … }    get key() { return (async () => { … })(); }
   */
  #getterForm(member: ts.MethodDeclaration): void {
    const { edits, syntax } = this;
    const { SyntaxKind } = syntax;
    const { name } = member;
    // TypeScript 7 makes nodes of JSDoc tags too, and gives that of `@type` for `member.body`.
    const body = member.forEachChild((child) => (syntax.isBlock(child) ? child : undefined));
    const isInCode = ({ pos }: ts.Node): boolean => pos >= name.end;
    const type = member.type && isInCode(member.type) ? member.type : undefined;
    // These are compile errors, and as methods they raise no more.
    if (!body || body.pos === body.end || member.asteriskToken) return;
    if (member.parameters.some(isInCode) || member.typeParameters?.some(isInCode)) return;

    const isAsync = hasChild(member, SyntaxKind.AsyncKeyword);
    member.forEachChild((child) => {
      if (child.kind === SyntaxKind.AsyncKeyword || child.kind === SyntaxKind.QuestionToken) edits.blank(spanOf(child));
    });
    edits.open(name.getStart(), "get ");

    const context = this.#contextOf(member);
    if (!context.isConst && this.#isLoneGetterBesideSpread(member)) edits.close(body.end, setterFor(name));

    const hint = type ? undefined : this.#hint(member, context);
    if (!isAsync && !hint) return;
    const [before, after] = hint ?? ["(", ")()"];
    // The user's `()` and return type pass to the arrow function.
    edits.close(name.end, `()${this.#annotation(type)} { return ${before}`);
    if (isAsync) edits.open(member.parameters.pos - 1, "async ");
    edits.close(type?.end ?? body.pos, " =>");
    edits.close(body.end, `${after}; }`);
  }

  /** A spread makes such a getter writable, and asks for its type so early that `this` is a cycle. A pair is left alone. */
  #isLoneGetterBesideSpread({ parent, name }: Member): boolean {
    const { syntax } = this;
    if (!syntax.isObjectLiteralExpression(parent) || !parent.properties.some(syntax.isSpreadAssignment)) return false;
    return !parent.properties.some(
      (other) => syntax.isSetAccessorDeclaration(other) && other.name.getText() === name.getText(),
    );
  }

  /**
   * Only a getter gives `this` its meaning, and lets types refer to each other. Only a plain
   * property is typed by what its surroundings expect. Each member becomes the one that it needs.
   *
   *     lazy key: this.a    get key() { return { _: (this.a) }._; }, set key(_) {}
   *     lazy key: [a, 1]    key: [call(() => (a)), 1]
   */
  #valueForm(member: ts.PropertyAssignment): void {
    const { initializer } = member;
    const context = this.#contextOf(member);
    const reads = this.#initializers.reads(initializer);
    const needsGetter =
      this.#initializers.usesReceiver(initializer) ||
      (reads.length > 0 && (context.type === "none" || this.#initializers.isRecursive(initializer)));
    if (needsGetter) return this.#accessorPair(member, context);

    // Inside a function a variable is no longer narrowed, nor used before its declaration.
    const [before, after] = this.#call(context);
    for (const read of reads) this.edits.wrap(spanOf(read), [`${before}() => (`, `)${after}`]);
  }

  #accessorPair(member: ts.PropertyAssignment, context: Context): void {
    const { edits, syntax } = this;
    const { name, initializer } = member;
    // `isolatedDeclarations` takes an assertion for a property's type, but not for a getter's.
    const asserted = syntax.isAsExpression(initializer) && initializer.type.getText() !== "const";
    const annotation = this.#annotation(asserted ? initializer.type : undefined);
    const [before, after] = this.#resultWrapper(member, context, asserted);

    const colon = initializer.pos - 1;
    if (this.root.text[colon] !== ":") return;
    edits.open(name.getStart(), "get ");
    edits.blank({ start: colon, end: colon + 1 });
    edits.close(name.end, `()${annotation} { return ${before}(`);
    edits.close(initializer.end, `)${after}; }${context.isConst ? "" : setterFor(name)}`);
  }

  #resultWrapper(member: Member, context: Context, asserted: boolean): Wrapper {
    // A bracket that is still open would take a wrapper's for its own.
    if (hasSyntaxError(this.syntax, member)) return ["", ""];
    // The tag passes to the getter, and a wrapper would keep its type from the initializer.
    if (hasTag(member, /@type\b/)) return ["", ""];
    // With the getter's type expected of it, an assertion would look needless to a linter.
    if (asserted) return AS_PROPERTY;
    const call = this.#hint(member, context) ?? (context.isConst ? this.#call(context) : undefined);
    if (call) return [`${call[0]}() => `, call[1]];
    // A getter keeps a union of literals as it is, which may be what a call expects.
    return context.type === "none" ? AS_PROPERTY : ["", ""];
  }

  /**
   * Calls the function that it wraps. The expected type reaches that function through `T`. The
   * parameter has no name that an editor could show as a hint.
   */
  #call({ isConst }: Context): Wrapper {
    const type = `<${isConst ? "const T extends {} | string | null | undefined | void" : "T"}>(..._: [() => T]) => T`;
    return [this.#inJavaScript ? `/** @type {${type}} */ (/** @type {any} */ (0))(` : `(0 as any as ${type})(`, ")"];
  }

  /** A getter's result has no expected type. Where the object has a declared one, `this` leads to it. */
  #hint(member: Member, context: Context): Wrapper | undefined {
    if (context.type !== "declared") return;
    const { name } = member;
    const { syntax } = this;
    if (syntax.isComputedPropertyName(name) && !/^[\w$.]+$/.test(name.expression.getText())) return;
    const key = syntax.isComputedPropertyName(name) ? `typeof ${name.expression.getText()}` : JSON.stringify(name.text);
    const expected = `Extract<typeof this, { [_ in ${key}]?: unknown }>[${key}]`;

    this.hinted.add(member);
    const [before, after] = this.#call(context);
    return this.#inJavaScript
      ? [`/** @satisfies {${expected}} */ (${before}`, `${after})`]
      : [before, `${after} satisfies ${expected}`];
  }

  #contextOf({ parent }: Member): Context {
    const { syntax } = this;
    return syntax.isObjectLiteralExpression(parent) ? contextOf(syntax, parent) : { type: "none", isConst: false };
  }

  /** A copy of a half-typed type would swallow the code after it. */
  #annotation(type: ts.TypeNode | undefined): string {
    return type && !this.#inJavaScript && !hasSyntaxError(this.syntax, type) ? `: ${type.getText()}` : "";
  }
}
