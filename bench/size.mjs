// The code that lazy members add to a file, minified and gzipped.

import { gzipSync } from "node:zlib";
import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { minify_sync as minify } from "terser";

const HOLDERS = {
  literal: (keys, word) => `export const cart = { ${keys.map((key) => `${word} ${key}: sum(${key}s)`)} };`,
  class: (keys, word) => `export class Cart { ${keys.map((key) => `${word} ${key} = sum(${key}s);`).join(" ")} }`,
};
const ELEVEN_KEYS = "total price count label owner index width depth scale title group".split(" ");

function weigh(source, options) {
  const { code } = babel.transformSync(source, { configFile: false, plugins: [[lazyProperties, options]] });
  return gzipSync(minify(code, { module: true }).code).length;
}

export function printSizes() {
  const rows = Object.entries(HOLDERS).flatMap(([kind, holder]) =>
    ["value", "getter", "slot"].map((cache) => {
      const added = (keys, helpers) => weigh(holder(keys, "lazy"), { cache, helpers }) - weigh(holder(keys, ""), {});
      const first = added(["total"], "inline");
      const further = Math.round((added(ELEVEN_KEYS, "inline") - first) / 10);
      const row = {
        "first member": first,
        "with imported helpers": added(["total"], "import"),
        "each further": further,
      };
      return [`${kind}, cache: ${cache}`, row];
    }),
  );
  console.log("\ncode size: bytes more than with eager members, minified and gzipped");
  console.table(Object.fromEntries(rows));
}
