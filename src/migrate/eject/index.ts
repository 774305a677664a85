// `lazy-properties eject`: lowers the lazy members of a project's sources, in place.

import { mayNeedLowering } from "../../lower/transform.js";
import type { Options } from "../../options.js";
import type { Edit } from "../edits.js";
import { count, type Change, type Plan } from "../plan.js";
import { withProgress } from "../progress.js";
import { describeFailure, readRoughly, readSource, type SourceFile } from "../sourceFile.js";
import { Draft } from "./draft.js";
import { copyHelpers } from "./link.js";
import { lowerForKeeps, type Lowered } from "./lowered.js";
import { OwnLines } from "./ownLines.js";
import { mayHaveMemberInMarkup, scriptsIn } from "../scripts.js";
import { SharedModule } from "./sharedModule.js";
import { styleOf } from "./style.js";

const MENTION = /["'](?:babel-plugin-)?lazy-properties(?:\/[\w-]+)?["']/g;

const IN_MARKUP = "It seems to have a lazy member in its markup. Move that into a script or a module, and run again.";

export function eject(files: readonly string[], options: Options, helpersFile?: string): Plan {
  const scriptsByFile: Lowered[][] = [];
  const failures: string[] = [];
  const mentions: string[] = [];
  for (const name of withProgress(files)) {
    const rough = readRoughly(name);
    for (const mention of new Set(rough.match(MENTION))) mentions.push(`${name}: ${mention}`);
    try {
      const scripts = lowerFile(readSource(name), options);
      if (scripts.length > 0) scriptsByFile.push(scripts);
    } catch (error) {
      if (!rough || mayNeedLowering(rough)) failures.push(describeFailure(name, error));
    }
  }

  const shared = helpersFile === undefined ? undefined : new SharedModule(helpersFile, scriptsByFile.flat(), files);
  const withCopies: string[] = [];
  const changes = scriptsByFile.flatMap((scripts): Change | [] => {
    const { source } = scripts[0];
    // The imports of a component's scripts share a scope, where the helpers' names would clash.
    const obstacle = shared?.obstacleFor(scripts[0]) ?? (scripts.length > 1 ? "It has several scripts." : undefined);
    try {
      const edits = scripts.flatMap((script) => editsOf(script, obstacle ? undefined : shared));
      if (shared && obstacle) withCopies.push(`${source.name}: ${obstacle}`);
      return { ...source, edits };
    } catch (error) {
      failures.push(describeFailure(source.name, error));
      return [];
    }
  });

  const used = Object.keys(options).length > 0 ? `the options ${JSON.stringify(options)}` : "the default options";
  const summary = [`Lazy members lowered in ${changes.length} of ${count(files.length, "file")}, with ${used}.`];
  if (!shared && changes.length > 1)
    summary.push("Each of them gets its own copy of the helpers. To have one module for all, add --helpers <file>.");
  return {
    changes: [...(shared?.toChanges() ?? []), ...changes],
    failures,
    notes: {
      "With a copy of the helpers, in place of an import": withCopies,
      "To change yourself, before you uninstall the package": mentions,
    },
    summary: summary.join("\n"),
  };
}

function lowerFile(source: SourceFile, options: Options): Lowered[] {
  if (mayHaveMemberInMarkup(source)) throw new Error(IN_MARKUP);
  return scriptsIn(source).flatMap((place) => lowerForKeeps(source, place, options) ?? []);
}

function editsOf(lowered: Lowered, shared: SharedModule | undefined): Edit[] {
  const { source, script, range, helpers } = lowered;
  const style = styleOf(source.text);
  if (helpers.size > 0) shared?.addImporter(lowered);
  const copies = shared ? [] : copyHelpers(lowered, style);
  const draft = new Draft(source.text, range);
  new OwnLines(draft, style, script).print();
  return [...draft.toEdits(), ...copies];
}
