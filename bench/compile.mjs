// What the plugin costs the build, and what its helpers weigh.

import { gzipSync } from "node:zlib";
import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { minify_sync as minify } from "terser";
import { median } from "./measure.mjs";

const withPlugin = { configFile: false, babelrc: false, compact: false, plugins: [lazyProperties] };
const without = { ...withPlugin, plugins: [] };
const withEmptyPlugin = { ...withPlugin, plugins: [() => ({ visitor: {} })] };

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("\n");

const members = (count) =>
  repeat(
    count,
    (i) => `export class Shape${i} { n = ${i}; lazy area = this.n * this.n; lazy label() { return "n=" + this.n; } }
export const cell${i} = { first: ${i}, lazy rest: next(${i}), lazy [key]: [1, 2].map((n) => n + ${i}) };`,
  );

const nothingElse = (count) =>
  repeat(count, (i) => `const o${i} = { lazy a: 1, lazy b: 2, lazy c: f(${i}), lazy d: 4 };`);

const lookAlikes = (count) =>
  repeat(count, (i) => `f("{ lazy a: ${i} }", lazy [0], lazy in o, /{ lazy b: /); // , lazy c: 1`);

/**
 * The ratio of two jobs' times: the median over batches. They take turns, so that both meet the same
 * machine, in a random order, so that garbage collection does not keep falling on one of them.
 */
function ratio(ours, theirs, { batches, runs }) {
  function batch() {
    const totals = new Map([
      [ours, 0],
      [theirs, 0],
    ]);
    for (let run = 0; run < runs; run++) {
      for (const job of Math.random() < 0.5 ? [ours, theirs] : [theirs, ours]) {
        const start = performance.now();
        job();
        totals.set(job, totals.get(job) + performance.now() - start);
      }
    }
    return totals.get(ours) / totals.get(theirs);
  }
  const [, ...afterWarmUp] = Array.from({ length: batches + 1 }, batch);
  return median(afterWarmUp);
}

const compile = (code, options) => () => babel.transformSync(code, options);
const parse = (code, options) => () => babel.parseSync(code, options);

/** The heap in use at the end of a compilation, with the tree and the output still held. */
function memory(code) {
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  globalThis.result = undefined;
  const before = heapUsed();
  globalThis.result = babel.transformSync(code, { ...withPlugin, ast: true });
  return heapUsed() - before;
}

/** Single runs are paired here: a sum would hold pauses that are far larger than the difference sought. */
function overhead(options) {
  const plain = withoutWord(members(30));
  return ratio(compile(plain, options), compile(plain, without), { batches: 2001, runs: 1 });
}

const scaling = (write, count, options = withPlugin) =>
  ratio(compile(write(10 * count), options), compile(write(count), options), { batches: 5, runs: 1 });
const mixed = (count) => `${lookAlikes(count)}\n${members(count)}`;
const parsing = (code, plain) => ratio(parse(code, withPlugin), parse(plain, without), { batches: 21, runs: 10 });
const withoutWord = (code) => code.replaceAll("lazy ", "");
const weight = (code) => gzipSync(minify(compile(code, withPlugin)().code, { module: true }).code).length;

/** [what, how to measure it, the highest figure allowed] */
export const COMPILE_TARGETS = [
  ["compile a file without the syntax ÷ plain Babel", () => overhead(withPlugin), 1.03],
  ["compile with a plugin that does nothing ÷ plain Babel", () => overhead(withEmptyPlugin), 1.03],
  ["parse a file full of members ÷ stock", () => parsing(members(500), withoutWord(members(500))), 1.5],
  [
    "parse one-token members and nothing else ÷ stock",
    () => parsing(nothingElse(1000), withoutWord(nothingElse(1000))),
    1.5,
  ],
  ["parse a file full of look-alikes ÷ stock", () => parsing(lookAlikes(2000), lookAlikes(2000)), 1.5],
  [
    "parse look-alikes, then members ÷ stock",
    () => parsing(mixed(500), `${lookAlikes(500)}\n${withoutWord(members(500))}`),
    1.5,
  ],
  ["compile 10× the members: time", () => scaling(members, 100), 12],
  ["compile 10× the look-alikes: time", () => scaling(lookAlikes, 1000), 12],
  ["compile 10× the look-alikes: time, plain Babel", () => scaling(lookAlikes, 1000, without), 12],
  ["compile 10× both: time", () => scaling(mixed, 100), 12],
  ["compile 10× both: memory", () => memory(mixed(1000)) / memory(mixed(100)), 12],
  ["compile one object property: bytes", () => weight("export const o = { lazy tail: next() };"), 650],
  ["compile one class member: bytes", () => weight("export class Cart { lazy total = sum(this.items); }"), 650],
];
