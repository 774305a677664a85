import type { BabelFile, NodePath, types as t } from "@babel/core";
import { resolveOptions, type Options } from "../options.js";
import { lowerClass } from "./classes.js";
import { markGettersWithDirective, spellsDirective } from "./directive.js";
import { isLazy } from "./member.js";
import { lowerObject } from "./objects.js";
import { Output, type Babel } from "./output.js";

type Holder = t.ObjectExpression | t.Class;

/** Rewrites every lazy member of a file as standard JavaScript. It goes by the marks, so the tree may come from any tool. */
export function lowerLazyMembers(babel: Babel, file: BabelFile, options: Options): void {
  const program = file.path;
  let count = 0;
  let hasDirective = false;
  babel.types.traverseFast(program.node, (node) => {
    if (isLazy(node)) count++;
    else if (spellsDirective(node)) hasDirective = true;
  });
  if ("passPerPreset" in file.opts && file.opts.passPerPreset) expectAllParsed(program.node, count);
  if (count === 0 && !hasDirective) return;
  if (hasDirective) markGettersWithDirective(program);

  const output = new Output(babel, program, options.helpers);
  const objectOptions = resolveOptions(options, "objects");
  const classOptions = resolveOptions(options, "classes");

  // Inner members first.
  program.traverse({
    ObjectExpression: {
      exit(path) {
        if (!membersOf(path.node).some(isLazy)) return;
        output.prefix = prefixAt(path);
        lowerObject(output, path, objectOptions);
      },
    },
    Class: {
      exit(path) {
        if (!membersOf(path.node).some(isLazy)) return;
        output.prefix = prefixAt(path);
        lowerClass(output, path, classOptions);
      },
    },
  });
  output.finish(program.node.sourceType === "module" && !/\.c[jt]s$/.test(file.opts.filename ?? ""));
}

/** A member that another plugin has added would come out as a plain one. */
export function refuseLateMembers(node: t.Node): void {
  const members = node.type === "ObjectExpression" ? node.properties : node.type === "ClassBody" && node.body;
  if (!members || !members.some(isLazy)) return;
  throw new Error(
    "Another plugin added a `lazy` member after lazy-properties had run. Run that plugin in a Babel call of its own, first.",
  );
}

function membersOf(node: Holder): t.Node[] {
  return node.type === "ObjectExpression" ? node.properties : node.body.body;
}

/** A member that has been compiled as a plain one leaves no mark, so the parser's count is the only sign of it. */
function expectAllParsed({ extra }: t.Program, found: number): void {
  if (!extra?.lazyMemberCount) return;
  if (found < (extra.lazyMemberCount as number)) {
    throw new Error(
      "An earlier pass has removed `lazy` members, or compiled them as plain ones. With `passPerPreset`, list lazy-properties in `plugins`, not in a preset.",
    );
  }
  extra.lazyMemberCount = 0;
}

/** babel-jest lets a `jest.mock` factory use outer names only if they start with "mock". `jest` may be renamed or chained. */
function prefixAt(path: NodePath): string {
  function isMockCall({ node }: NodePath): boolean {
    const name = node.type === "CallExpression" && node.callee.type === "MemberExpression" && node.callee.property;
    return name && name.type === "Identifier" && name.name === "mock";
  }
  return path.findParent(isMockCall) ? "mock_" : "_";
}
