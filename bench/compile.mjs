// What the plugin costs the build, and what its helpers weigh.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { minify_sync as minify } from "terser";
import { median } from "./measure.mjs";

const PAIRS = 31;
const withPlugin = { configFile: false, babelrc: false, compact: false, plugins: [lazyProperties] };
const without = { ...withPlugin, plugins: [] };

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("\n");

const members = (count) =>
  repeat(
    count,
    (i) => `export class Shape${i} { n = ${i}; lazy area = this.n * this.n; lazy label() { return "n=" + this.n; } }
export const cell${i} = { first: ${i}, lazy rest: next(${i}), lazy [key]: [1, 2].map((n) => n + ${i}) };`,
  );

const lookAlikes = (count) =>
  repeat(count, (i) => `f("{ lazy a: ${i} }", lazy [0], lazy in o, /{ lazy b: /); // , lazy c: 1`);

/** The median ratio of two jobs' times, run in turns so that both meet the same machine. */
function ratio(ours, theirs, pairs = PAIRS) {
  function time(job) {
    const start = performance.now();
    job();
    return performance.now() - start;
  }
  const pair = (_, index) => (index % 2 ? time(ours) / time(theirs) : 1 / (time(theirs) / time(ours)));
  Array.from({ length: 4 }, pair);
  return median(Array.from({ length: pairs }, pair));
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

function overhead() {
  const plain = readFileSync(new URL(import.meta.resolve("immer")), "utf8");
  return ratio(compile(plain, withPlugin), compile(plain, without), 8 * PAIRS);
}

const scaling = (write) => ratio(compile(write(1000), withPlugin), compile(write(100), withPlugin), 5);
const mixed = (count) => `${lookAlikes(count)}\n${members(count)}`;
const parsing = (code, plain) => ratio(parse(code, withPlugin), parse(plain, without));
const withoutWord = (code) => code.replaceAll("lazy ", "");
const weight = (code) => gzipSync(minify(compile(code, withPlugin)().code, { module: true }).code).length;

/** [what, how to measure it, the highest figure allowed] */
export const COMPILE_TARGETS = [
  ["compile a file without the syntax ÷ plain Babel", overhead, 1.03],
  ["parse a file full of members ÷ stock", () => parsing(members(1000), withoutWord(members(1000))), 1.5],
  ["parse a file full of look-alikes ÷ stock", () => parsing(lookAlikes(2000), lookAlikes(2000)), 1.5],
  [
    "parse a file full of both ÷ stock",
    () => parsing(mixed(500), `${lookAlikes(500)}\n${withoutWord(members(500))}`),
    1.5,
  ],
  ["compile 10× the members: time", () => scaling(members), 12],
  ["compile 10× the look-alikes: time", () => scaling(lookAlikes), 12],
  ["compile 10× both: time", () => scaling(mixed), 12],
  ["compile 10× both: memory", () => memory(mixed(1000)) / memory(mixed(100)), 12],
  ["compile one object property: bytes", () => weight("export const o = { lazy x: f() };"), 1000],
  ["compile one class member: bytes", () => weight("export class A { lazy x = f(); }"), 1000],
];
