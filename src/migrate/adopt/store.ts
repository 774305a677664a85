// The field or variable behind a getter: whose it is, where it is declared, and what it starts as.

import type { NodePath, types as t } from "@babel/core";
import { ELSEWHERE, type Candidate } from "./candidate.js";
import { constructorOf, effectOf } from "./construction.js";
import { isEmpty, type Empty } from "./emptiness.js";
import {
  constantOf,
  hasOwnThis,
  isAccess,
  isNamed,
  isStatic,
  isThis,
  keyOf,
  membersNamed,
  membersOf,
} from "../nodes.js";
import { typeOf } from "./typing.js";

const SHARED = "Several objects share its value. Make it `static lazy`, or use `once` from the runtime.";

export function checkStore(candidate: Candidate, store: t.Node, empty: Empty): void {
  const key = keyOf(store);
  let initial: t.Node | null | undefined;
  if (store.type === "Identifier") initial = checkVariable(candidate, store.name, empty);
  else if (isAccess(store) && key !== undefined && candidate.isHolder(store.object)) {
    // A subclass cannot reach a private static field at all.
    candidate.isPerReceiver = isThis(store.object) && !(candidate.kind === "static" && key.startsWith("#"));
    initial = checkField(candidate, key, empty);
  } else if (isAccess(store) && candidate.isHolder(store.object)) {
    candidate.leave("Its field has a computed key, so other uses of it cannot be found.");
  } else candidate.leave(ELSEWHERE);

  if (!isEmptyConstant(initial, empty))
    candidate.leave("Its field or variable may start with a value that the test takes for the result.");
}

function isEmptyConstant(node: t.Node | null | undefined, empty: Empty): boolean {
  const constant = node ? constantOf(node) : { value: undefined };
  return !!constant && isEmpty(constant.value, empty);
}

/** Returns the initial value. */
function checkVariable(candidate: Candidate, name: string, empty: Empty): t.Node | null | undefined {
  const binding = candidate.getter.scope.getBinding(name);
  const declarator = binding?.path;
  if (!binding || binding.kind === "const" || !declarator?.isVariableDeclarator() || !isNamed(declarator.node.id, name))
    return void candidate.leave(`\`${name}\` is not a plain \`let\` or \`var\` of this file.`);

  const statement = declarator.parentPath as NodePath<t.VariableDeclaration>;
  const { init } = declarator.node;
  if (!statement.inList || statement.node.declare)
    candidate.leave(`\`${name}\` is exported, or not declared by a statement of its own.`);
  if (binding.scope.hasGlobal("eval")) candidate.leave(`\`eval\` may use \`${name}\`.`);

  const repeats = (path: NodePath): boolean =>
    path.isLoop() || path.isFunction() || (hasOwnThis(path.node) && ("lazy" in path.node || !isStatic(path.node)));
  const boundary = candidate.owner.findParent((path) => path.node === binding.scope.block || repeats(path));
  if (candidate.kind === "instance" || boundary?.node !== binding.scope.block) candidate.leave(SHARED);

  // Until its statement has run, a `var` is undefined, and after a read that statement would clear it.
  const block = statement.parent;
  const runsFirst =
    (statement.node.end as number) <= (candidate.owner.node.start as number) &&
    candidate.owner.findParent(({ node }) => node === block);
  if (binding.kind === "var" && init && !runsFirst) candidate.leave(`\`${name}\` may be cleared after a read.`);

  const isGlobal = binding.scope.path.isProgram({ sourceType: "script" });
  candidate.backing = { name, is: isGlobal ? "global" : "local" };
  candidate.declarations.push({ node: declarator.node, siblings: statement.node.declarations, statement });
  candidate.type = typeOf(binding.identifier.typeAnnotation, init, empty);
  return init;
}

/** Returns the initial value. */
function checkField(candidate: Candidate, key: string, empty: Empty): t.Node | null | undefined {
  const { owner, kind } = candidate;
  const members = membersNamed(owner.node, key);
  candidate.backing = { name: key, is: "field" };
  if (key.startsWith("#") && members.length === 0) candidate.leave(`\`${key}\` belongs to another class.`);

  let initial: t.Node | null | undefined;
  const declare = (node: t.Node, siblings: readonly t.Node[], value: t.Node | null | undefined): void => {
    if (initial && !constantOf(initial)) candidate.leave(`\`${key}\` is first given a value that has to be computed.`);
    candidate.declarations.push({ node, siblings });
    initial = value;
  };

  for (const member of members) {
    const isField =
      member.type === "ClassProperty" || member.type === "ClassPrivateProperty" || member.type === "ObjectProperty";
    if (!isField || "lazy" in member || member.decorators?.length || isStatic(member) !== (kind === "static"))
      return void candidate.leave(`\`${key}\` is not a plain field.`);
    declare(member, membersOf(owner.node), member.value);
    candidate.type = typeOf("typeAnnotation" in member ? member.typeAnnotation : undefined, member.value, empty);
  }

  const body = (owner.isClass() && kind === "instance" && constructorOf(owner.node)?.body.body) || [];
  for (const statement of body) {
    const effect = effectOf(statement, owner.node as t.Class);
    // Anything else is an ordinary write, and is found as one.
    if (effect.key === key && isEmptyConstant(effect.value, empty)) declare(statement, body, effect.value);
  }
  return initial;
}
