// `babel-plugin-lazy-properties/loader`: for Turbopack, Rspack and webpack. Its options are the plugin's.

import type { Options } from "../options.js";
import { lower } from "../lower/index.js";

/** The part of the loader API that all of them have. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): Options;
  callback(error: null, code: string, map?: object): void;
}

function loader(this: LoaderContext, code: string, earlierMap?: object): void {
  const lowered = lower(code, this.resourcePath, this.getOptions());
  // Lines keep their numbers, so the map of an earlier loader still holds for them.
  this.callback(null, lowered?.code ?? code, earlierMap ?? lowered?.map);
}

export = loader;
