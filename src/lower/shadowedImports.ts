// In TypeScript, a value may have the name of an imported type. Babel's scopes take that for a duplicate, and throw.
//
//   import { User } from "./types";
//   const User = { … };

import { types as t } from "@babel/core";

/** Takes such imports out of the tree, and returns the function that puts them back. */
export function hideShadowedImports({ body }: t.Program): () => void {
  const declarations = body.filter((statement) => !t.isImportDeclaration(statement) && t.isDeclaration(statement));
  const names = new Set(declarations.flatMap((node) => Object.keys(t.getOuterBindingIdentifiers(node))));
  const imports = new Map(body.filter((node) => t.isImportDeclaration(node)).map((node) => [node, node.specifiers]));
  for (const [node, specifiers] of imports) node.specifiers = specifiers.filter(({ local }) => !names.has(local.name));
  return () => imports.forEach((specifiers, node) => (node.specifiers = specifiers));
}
