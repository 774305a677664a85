// `babel-plugin-lazy-properties/bun`: for `Bun.build`, and for `Bun.plugin` at run time.
// unplugin loads every file asynchronously, after which Bun can `require` none. So this does without it.

import { readFileSync } from "node:fs";
import { PLUGIN_SCHEMA, validateOptions, type Options } from "../options.js";
import { lowerScript } from "../lower/script.js";
import { NAME, OWN_SCRIPT } from "./files.js";

declare const Bun: { version: string; semver: { satisfies(version: string, range: string): boolean } };

/** The part of Bun's plugin API that is used here. At run time there is no `config`. */
interface Builder {
  config?: object;
  onLoad(files: { filter: RegExp }, load: (file: { path: string }) => { contents: string } | undefined): unknown;
}

function lazyProperties(options: Options = {}): { name: string; setup(builder: Builder): void } {
  validateOptions(options, PLUGIN_SCHEMA);
  return {
    name: NAME,
    setup(builder) {
      const mayDecline = builder.config !== undefined || Bun.semver.satisfies(Bun.version, ">=1.5");
      builder.onLoad({ filter: OWN_SCRIPT }, ({ path }) => {
        const source = readFileSync(path, "utf8");
        const lowered = lowerScript(source, path, options);
        if (lowered || !mayDecline) return { contents: lowered?.code ?? source };
      });
    },
  };
}

export = lazyProperties;
