import type { NodePath, types as t } from "@babel/core";
import { variableOwnerOf } from "./bindings.js";
import type { Output } from "./output.js";

/** What a literal must remember from the moment of its definition: computed keys, and `new.target`. */
export class Temporaries {
  readonly #keys: string[] = [];
  #newTarget?: string;

  constructor(private readonly output: Output) {}

  holdKey(member: { key: t.Node }): () => t.Identifier {
    const { t } = this.output;
    const name = this.output.uniqueName("key");
    this.#keys.push(name);
    const key = this.output.pureCall("toKey", member.key as t.Expression);
    member.key = t.assignmentExpression("=", t.identifier(name), key);
    return () => t.identifier(name);
  }

  newTarget(): string {
    return (this.#newTarget ??= this.output.uniqueName("newTarget"));
  }

  /**
   * As parameters they are fresh for each evaluation, even in a default argument or a field. Code that
   * awaits or yields cannot move into a function, but is then in the body of one, at `fixedAt`.
   */
  around(code: t.Expression, fixedAt?: NodePath): t.Expression {
    const { t } = this.output;
    const names = this.#newTarget ? [this.#newTarget, ...this.#keys] : this.#keys;
    if (names.length === 0) return code;
    const newTarget = this.#newTarget ? [t.metaProperty(t.identifier("new"), t.identifier("target"))] : [];
    if (!fixedAt) {
      const params = names.map((name) => t.identifier(name));
      return t.callExpression(t.arrowFunctionExpression(params, code), newTarget);
    }

    for (const name of names) this.output.declareVariable(name, variableOwnerOf(fixedAt));
    if (!this.#newTarget) return code;
    return t.sequenceExpression([t.assignmentExpression("=", t.identifier(this.#newTarget), newTarget[0]), code]);
  }
}
