// What a class needs if it has both a decorator and lazy members, and the target is older than ES2022.

import type * as Babel from "@babel/core";
import { MISUSE } from "../../../syntax/source.js";

const NOT_FOR_ES5 =
  'TypeScript cannot compile a decorated class with lazy members to ES5. Set "target" to "es2015" or later.';

/**
 * Under `experimentalDecorators`, TypeScript 5.0 compiles `this` in a decorated class's static field to `undefined`
 * if it moves the field out of the class. There the class's name serves as well, since no decorator has run yet.
 */
export const nameDecoratedClasses = ({ types: t }: typeof Babel): Babel.PluginObj => ({
  visitor: {
    ClassDeclaration(path) {
      const { id, decorators } = path.node;
      if (!id || !decorators?.length) return;
      for (const member of path.get("body").get("body")) {
        const isAddedField = member.isClassPrivateProperty({ static: true }) && !member.node.loc;
        if (isAddedField) member.traverse({ ThisExpression: (self) => void self.replaceWith(t.identifier(id.name)) });
      }
    },
  },
});

/** For ES5, the compiler crashes on such a class if a private static field stands beside a use of its name. */
export const refuseDecoratedClasses = ({ types: t }: typeof Babel): Babel.PluginObj => ({
  visitor: {
    Class({ node: { decorators, body } }) {
      if (!decorators?.length || !body.body.some((member) => t.isPrivate(member) && !member.loc)) return;
      throw Object.assign(new SyntaxError(NOT_FOR_ES5), { reasonCode: MISUSE, pos: decorators[0].expression.start });
    },
  },
});
