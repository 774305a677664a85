import type { BabelFile, NodePath } from "@babel/core";
import { resolveOptions, type Options } from "../options.js";
import { lowerClass } from "./classes.js";
import { isLazy } from "./member.js";
import { lowerObject } from "./objects.js";
import { Output, type Babel } from "./output.js";

/** Rewrites every lazy member of a file as standard JavaScript. */
export function lowerLazyMembers(babel: Babel, file: BabelFile, options: Options): void {
  const program = file.path;
  if (!program.node.extra?.hasLazyMembers) return;
  program.node.extra.hasLazyMembers = false;

  const output = new Output(babel, program, options.helpers);
  const objectOptions = resolveOptions(options, "objects");
  const classOptions = resolveOptions(options, "classes");

  // Inner members first.
  program.traverse({
    ObjectExpression: {
      exit(path) {
        if (!path.node.properties.some(isLazy)) return;
        output.prefix = prefixAt(path);
        output.replace(path, output.t.inheritsComments(lowerObject(output, path, objectOptions), path.node));
      },
    },
    Class: {
      exit(path) {
        if (!path.node.body.body.some(isLazy)) return;
        output.prefix = prefixAt(path);
        lowerClass(output, path, classOptions);
      },
    },
  });
  output.finish(program.node.sourceType === "module" && !/\.c[jt]s$/.test(file.opts.filename ?? ""));
}

/** babel-jest lets a `jest.mock` factory use outer names only if they start with "mock". */
function prefixAt(path: NodePath): string {
  const isMockCall = (parent: NodePath): boolean =>
    parent.isCallExpression() && parent.get("callee").matchesPattern("jest.mock");
  return path.findParent(isMockCall) ? "mock_" : "_";
}
