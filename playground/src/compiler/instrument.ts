// Two small plugins that tell `inspect()` what only the source knows.

import type { PluginObj, types } from "@babel/core";
import type { CallSite } from "../sandbox/reports.ts";

interface Babel {
  types: typeof types;
}

/** Must stand before lazy-properties, whose `pre` leaves no lazy member to find. */
export function collectLazyKeys(keys: string[]) {
  return ({ types: t }: Babel): PluginObj => ({
    pre(file) {
      t.traverseFast(file.ast, (node) => {
        if (!("key" in node) || ("computed" in node && node.computed)) return;
        const hasDirective = t.isMethod(node) && node.body.directives.some(({ value }) => value.value === "use lazy");
        if (!("lazy" in node) && !hasDirective) return;
        if (t.isIdentifier(node.key)) keys.push(node.key.name);
        else if ("value" in node.key) keys.push(String(node.key.value));
      });
    },
    visitor: {},
  });
}

/** `inspect(a.b)` becomes `inspect.at({ label: "a.b", line: 3, column: 0 })(a.b)`. */
export function labelInspections({ types: t }: Babel): PluginObj {
  return {
    visitor: {
      CallExpression({ node, scope }, { file }) {
        const { callee, loc } = node;
        if (!t.isIdentifier(callee, { name: "inspect" }) || scope.hasBinding("inspect") || !loc) return;
        const { start, end } = node.arguments[0] ?? {};
        const text = start && end ? file.code.slice(start, end) : "";
        // A key is written after the label, so `a as B` and `new A` need parentheses.
        const operand = text.includes(" ") ? `(${text})` : text;
        const label = /^[^{].{0,40}$/.test(text) ? operand : "object";
        const site: CallSite = { label, line: loc.start.line, column: loc.start.column };
        node.callee = t.callExpression(t.memberExpression(callee, t.identifier("at")), [t.valueToNode(site)]);
      },
    },
  };
}
