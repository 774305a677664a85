import type { BabelFile, NodePath, types as t } from "@babel/core";
import { resolveOptions, type Options } from "../options.js";
import { lowerClass } from "./classes.js";
import { isLazy } from "./member.js";
import { lowerObject } from "./objects.js";
import { Output, type Babel } from "./output.js";

/** Rewrites every lazy member of a file as standard JavaScript. */
export function lowerLazyMembers(babel: Babel, file: BabelFile, options: Options): void {
  const program = file.path;
  const { extra } = program.node;
  if (!extra?.lazyMemberCount) return;
  let unlowered = extra.lazyMemberCount as number;
  extra.lazyMemberCount = 0;
  function takesAny(members: readonly t.Node[]): boolean {
    const count = members.filter(isLazy).length;
    unlowered -= count;
    return count > 0;
  }

  const output = new Output(babel, program, options.helpers);
  const objectOptions = resolveOptions(options, "objects");
  const classOptions = resolveOptions(options, "classes");

  // Inner members first.
  program.traverse({
    ObjectExpression: {
      exit(path) {
        if (!takesAny(path.node.properties)) return;
        output.prefix = prefixAt(path);
        output.replace(path, output.t.inheritsComments(lowerObject(output, path, objectOptions), path.node));
      },
    },
    Class: {
      exit(path) {
        if (!takesAny(path.node.body.body)) return;
        output.prefix = prefixAt(path);
        lowerClass(output, path, classOptions);
      },
    },
  });
  if (unlowered > 0) {
    throw new Error(
      "Another plugin has compiled `lazy` members as plain ones. With `passPerPreset`, list lazy-properties in `plugins`, not in a preset.",
    );
  }
  output.finish(program.node.sourceType === "module" && !/\.c[jt]s$/.test(file.opts.filename ?? ""));
}

/** babel-jest lets a `jest.mock` factory use outer names only if they start with "mock". `jest` may be renamed or chained. */
function prefixAt(path: NodePath): string {
  function isMockCall({ node }: NodePath): boolean {
    const name = node.type === "CallExpression" && node.callee.type === "MemberExpression" && node.callee.property;
    return name && name.type === "Identifier" && name.name === "mock";
  }
  return path.findParent(isMockCall) ? "mock_" : "_";
}
