// `babel-plugin-lazy-properties/loader`: for Turbopack, Rspack and webpack. Its options are the plugin's.

import type { Options } from "../options.js";
import { lower, type SourceMap } from "../lower/index.js";
import { composeMaps } from "./sourceMaps.js";

/** The part of the loader API that all of them have. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): Options;
  callback(error: null, code: string, map?: SourceMap | string): void;
}

function loader(this: LoaderContext, code: string, earlierMap?: SourceMap | string): void {
  const lowered = lower(code, this.resourcePath, this.getOptions());
  if (!lowered) return this.callback(null, code, earlierMap);
  const earlier = typeof earlierMap === "string" ? (JSON.parse(earlierMap) as SourceMap) : earlierMap;
  this.callback(null, lowered.code, earlier?.mappings ? composeMaps(lowered.map, earlier) : lowered.map);
}

export = loader;
