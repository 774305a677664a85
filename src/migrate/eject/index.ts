// `lazy-properties eject`: lowers the lazy members of a project's sources, in place.

import { resolveOptions, type Options } from "../../options.js";
import { mayHaveLazyMembers, parserOptionsFor } from "../../syntax/index.js";
import { compile, needsLowering } from "../../lower/compile.js";
import { inAnyDialect } from "../../syntax/dialects.js";
import { isTypeScript } from "../../host/files.js";
import { isComponent, scriptBlocksOf } from "../../lower/scriptBlocks.js";
import { lineBreakOf, type Edit } from "../edits.js";
import { count, type Change, type Plan } from "../plan.js";
import { withProgress } from "../progress.js";
import { describeFailure, parseSource, readRoughly, readSource, type SourceFile } from "../sourceFile.js";
import { addTypes, spellOutExcuses } from "./addTypes.js";

const MENTION = /["'](?:babel-plugin-)?lazy-properties(?:\/[\w-]+)?["']/g;

export function eject(files: readonly string[], options: Options): Plan {
  const changes: Change[] = [];
  const failures: string[] = [];
  const mentions: string[] = [];
  for (const name of withProgress(files)) {
    const rough = readRoughly(name);
    for (const mention of new Set(rough.match(MENTION))) mentions.push(`${name}: ${mention}`);
    try {
      const source = readSource(name);
      const edits = lowerScripts(source, options);
      if (edits.length > 0) changes.push({ ...source, edits });
    } catch (error) {
      if (!rough || mayHaveLazyMembers(rough)) failures.push(describeFailure(name, error));
    }
  }

  const used = Object.keys(options).length > 0 ? `the options ${JSON.stringify(options)}` : "the default options";
  return {
    changes,
    failures,
    notes: { "To change yourself, before you uninstall the package": mentions },
    summary: `Lazy members lowered in ${changes.length} of ${count(files.length, "file")}, with ${used}.`,
  };
}

function lowerScripts({ name, text }: SourceFile, options: Options): Edit[] {
  const whole = { start: text.startsWith("\uFEFF") ? 1 : 0, end: text.length, lang: undefined };
  return (isComponent(name) ? scriptBlocksOf(text) : [whole]).flatMap(({ start, end, lang }) => {
    const script = text.slice(start, end);
    const language = lang ? `script.${lang}` : name;
    if (!needsLowering(script, language)) return [];
    // With the lines before it, a script's errors have the file's line numbers.
    const padded = text.slice(0, start).replace(/[^\n]/g, "") + script;
    const code = lowerSource({ name: language, text: padded }, options).trim();
    return { start, end, text: `${lang ? "\n" : ""}${code}\n`.replace(/\r?\n/g, lineBreakOf(text)) };
  });
}

/** As `/lower` does it, but for code that people will keep: classes stay declarations, and TypeScript gets types. */
function lowerSource(script: SourceFile, options: Options): string {
  const file = parseSource(script);
  const { code } = inAnyDialect([parserOptionsFor(script.name)], (dialect) =>
    compile(
      script.text,
      { ...options, helpers: "inline" },
      {
        caller: { name: "lazy-properties", keepsSource: true } as { name: string },
        // Blank lines stay, and so does what a formatter goes by.
        retainLines: true,
        plugins: isTypeScript(script.name) ? [addTypes(file, resolveOptions(options, "objects").writable)] : [],
        parserOpts: { ...dialect, errorRecovery: false, createParenthesizedExpressions: true },
      },
    ),
  );
  return spellOutExcuses(code);
}
