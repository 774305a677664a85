// Suits the output to TypeScript's compiler, which reads it next.
//
// If a private member of an instance names its class, the compiler has every use of that name read a variable.
// For ES2022 and later, that is assigned only after the static fields have run. So the added code reaches its class
// through a variable of ours.

import type * as Babel from "@babel/core";
import { awaitsOrYields } from "../transform/member.js";

type Types = typeof Babel.types;
type ClassPath = Babel.NodePath<Babel.types.Class>;

export const forTypeScript = ({ types: t }: typeof Babel): Babel.PluginObj => {
  const seen = new WeakSet<Babel.types.Class>();
  return {
    visitor: {
      Class: {
        exit(path) {
          const { id, body } = path.node;
          if (seen.has(path.node) || !id || !body.body.some((member) => t.isPrivate(member) && !member.loc)) return;
          seen.add(path.node);

          if (path.isClassExpression() && awaitsOrYields({ t }, path.node)) return;
          const variable = replaceClassName(t, path, id.name);
          if (variable) declareFor(t, path, t.identifier(variable));
        },
      },
    },
  };
};

/** Returns the variable that takes the name's place, if the class needs one. */
function replaceClassName(t: Types, { node, scope }: ClassPath, name: string): string | undefined {
  const members = node.body.body;
  if (!members.some((member) => t.isPrivate(member) && !member.static)) return;

  const addedFields = new Set(
    members.flatMap((member) => (t.isClassPrivateProperty(member) && !member.loc ? member.key.id.name : [])),
  );
  const uses: Babel.types.MemberExpression[] = [];
  t.traverseFast(node.body, (child) => {
    if (!t.isMemberExpression(child) || !t.isIdentifier(child.object, { name })) return;
    // A class inside this one may have the same name, but not the same fields.
    if (t.isPrivateName(child.property) && addedFields.has(child.property.id.name)) uses.push(child);
  });
  const [firstRecord] = members;
  if (uses.length === 0 || !t.isClassPrivateProperty(firstRecord) || !firstRecord.value) return;

  const variable = scope.generateUid(name);
  for (const use of uses) use.object = t.identifier(variable);
  const assignment = t.assignmentExpression("=", t.identifier(variable), t.thisExpression());
  firstRecord.value = t.sequenceExpression([assignment, firstRecord.value]);
  return variable;
}

/** A class expression gets the variable as a parameter, since there may be no statement to put it in front of. */
function declareFor(t: Types, path: ClassPath, variable: Babel.types.Identifier): void {
  if (path.isClassExpression())
    path.replaceWith(t.callExpression(t.arrowFunctionExpression([variable], path.node), []));
  else path.getStatementParent()!.insertBefore(t.variableDeclaration("let", [t.variableDeclarator(variable)]));
}
