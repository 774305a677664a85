// What `lower` costs: node bench/lower.mjs [another built checkout, to compare with]

import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { lower } from "babel-plugin-lazy-properties/lower";
import { median } from "./measure.mjs";

const require = createRequire(import.meta.url);
const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("\n");

const members = (count) =>
  repeat(
    count,
    (i) => `export class Shape${i} {\n  n: number = ${i};\n  lazy area = this.n * this.n;\n}
export const cell${i} = { first: ${i}, lazy rest: next(${i}) };`,
  );

const realCode = readFileSync(require.resolve("@babel/traverse/lib/scope/index.js"), "utf8");
const oneMember = (copies) => `const one = { lazy x: 1 };\n${repeat(copies, () => `(() => {\n${realCode}\n})();`)}`;

const WORKLOADS = [
  ["real code with one member", oneMember, 1, "a.js"],
  ["a file full of members", members, 100, "a.ts"],
];

/** The median ratio of two jobs' times. They take turns, so that both meet the same machine. */
function ratio(ours, theirs, passes) {
  const time = (job) => {
    const start = performance.now();
    job();
    return performance.now() - start;
  };
  const ratios = Array.from({ length: 2 * passes }, () => time(ours) / time(theirs));
  return median(ratios.slice(passes)).toFixed(2);
}

function reprint(code, filename) {
  const plugins = [lazyProperties];
  const parserOpts = { plugins: ["typescript"] };
  babel.transformSync(code, { configFile: false, filename, plugins, parserOpts, compact: false, sourceMaps: true });
}

const [checkout] = process.argv.slice(2);
const rivals = { "Babel with the plugin": reprint };
if (checkout)
  rivals[checkout] = createRequire(path.resolve(checkout, "package.json"))("babel-plugin-lazy-properties/lower").lower;

for (const [title, write, size, filename] of WORKLOADS) {
  const [small, large] = [write(size), write(10 * size)];
  const ours = (code) => () => lower(code, filename);
  console.log(title);
  for (const [name, rival] of Object.entries(rivals))
    console.log(`  lower ÷ ${name}: ${ratio(ours(small), () => rival(small, filename), 25)}`);
  console.log(`  ten times the size ÷ the size: ${ratio(ours(large), ours(small), 7)}`);
}
