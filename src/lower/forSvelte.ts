// Suits the output to Svelte's compiler, which reads it next.

import type { PluginObj } from "@babel/core";

export const forSvelte: PluginObj = {
  visitor: {
    // Svelte warns of any class in a function, and some helpers declare one.
    ClassDeclaration(path) {
      const wrapper = path.getFunctionParent()?.node;
      if (wrapper && !wrapper.loc) path.addComment("leading", " svelte-ignore perf_avoid_nested_class ");
    },
    // Its printer moves comments, and a pure mark must not land on another call.
    CallExpression({ node }) {
      node.leadingComments &&= node.leadingComments.filter(({ loc }) => loc);
    },
  },
};
