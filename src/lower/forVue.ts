// Suits the output to Vue's compiler, which reads it next.
//
// Vue moves the arguments of its macros out of `<script setup>`, where they cannot reach our helpers. So each gets a copy:
//
//   defineProps({ a: { default: () => _lazy({ … }) } });
//   defineProps({ a: (() => { function _lazy() { … } return { default: () => _lazy({ … }) }; })() });
//
// Helpers in an added plain `<script>` would be in reach too, but then Vue stops hoisting the user's constants.

import { types as t, type NodePath, type PluginObj } from "@babel/core";

export const MACROS = new Set(["defineProps", "withDefaults", "defineModel", "defineEmits", "defineOptions"]);

export const forVue: PluginObj = {
  visitor: {
    CallExpression(call) {
      const { callee } = call.node;
      if (!t.isIdentifier(callee) || !MACROS.has(callee.name)) return;
      const program = call.scope.getProgramParent().block as t.Program;
      for (const part of [...partsOfArguments(call), ...destructuringDefaults(call)]) {
        const helpers = helpersUsedBy(part.node, program);
        if (helpers.length > 0) declareIn(part, helpers);
      }
    },
  },
};

/** Vue reads the keys of a literal, so only its values may change. */
function partsOfArguments(call: NodePath<t.CallExpression>): NodePath[] {
  return call.get("arguments").flatMap((argument): NodePath[] => {
    if (!argument.isObjectExpression()) return [argument];
    return argument.get("properties").map((property) => {
      if (property.isObjectProperty()) return property.get("value");
      return property.isSpreadElement() ? property.get("argument") : property;
    });
  });
}

/** As in `const { size = 1 } = defineProps()`. */
function destructuringDefaults({ parentPath }: NodePath<t.CallExpression>): NodePath[] {
  const pattern = parentPath.isVariableDeclarator() ? parentPath.get("id") : undefined;
  if (!pattern?.isObjectPattern()) return [];
  return pattern.get("properties").flatMap((property) => {
    const value = property.isObjectProperty() ? property.get("value") : undefined;
    return value?.isAssignmentPattern() ? [value.get("right")] : [];
  });
}

/** The top-level functions and variables that the transform has added and `code` needs, directly or through another. */
function helpersUsedBy(code: t.Node, program: t.Program): t.Statement[] {
  // What was parsed has an offset.
  const added = program.body.filter((statement) => statement.start == null && !t.isImportDeclaration(statement));
  const used = new Set<t.Node>([code]);
  for (const user of used) {
    const names = new Set<string>();
    t.traverseFast(user, (node) => {
      if (t.isIdentifier(node)) names.add(node.name);
    });
    for (const helper of added) {
      if (Object.keys(t.getOuterBindingIdentifiers(helper)).some((name) => names.has(name))) used.add(helper);
    }
  }
  return added.filter((helper) => used.has(helper));
}

/** A function must stay one, since Vue tells a factory from a value by that. */
function declareIn(part: NodePath, helpers: t.Statement[]): void {
  const copies = helpers.map((helper) => t.cloneNode(helper, true, true));
  const inner = withoutWrappers(part.node);
  if (!t.isFunction(inner)) {
    const body = t.blockStatement([...copies, t.returnStatement(part.node as t.Expression)]);
    part.replaceWith(t.callExpression(t.arrowFunctionExpression([], body), []));
  } else if (t.isBlockStatement(inner.body)) {
    inner.body.body.unshift(...copies);
  } else {
    inner.body = t.blockStatement([...copies, t.returnStatement(inner.body)]);
  }
}

function withoutWrappers(node: t.Node): t.Node {
  const isWrapper = t.isParenthesizedExpression(node) || t.isTSAsExpression(node) || t.isTSSatisfiesExpression(node);
  return isWrapper ? withoutWrappers(node.expression) : node;
}
