// What the plugin costs the build: node bench/compile.mjs [--passes 3] [--only parse]
// Each pass of a row has a process of its own, and the figure is the median of the passes.

import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import babel from "@babel/core";
import lazyProperties from "babel-plugin-lazy-properties";
import { median, runApart } from "./measure.mjs";

const withPlugin = { configFile: false, babelrc: false, compact: false, plugins: [lazyProperties] };
const without = { ...withPlugin, plugins: [] };
const withEmptyPlugin = { ...withPlugin, plugins: [() => ({ visitor: {} })] };
const typeScript = { filename: "a.ts", presets: ["@babel/preset-typescript"] };

const repeat = (count, write) => Array.from({ length: count }, (_, index) => write(index)).join("\n");

const members = (count) =>
  repeat(
    count,
    (i) => `export class Shape${i} { n = ${i}; lazy area = this.n * this.n; lazy label() { return "n=" + this.n; } }
export const cell${i} = { first: ${i}, lazy rest: next(${i}), lazy [key]: [1, 2].map((n) => n + ${i}) };`,
  );

const commentsAndStrings = (count) =>
  repeat(count, (i) => `/** Cheap,\n * lazy loading. */\nlog("{ lazy a: ${i} }", '; lazy b'); // cached, lazy init`);

const lookAlikes = (count) =>
  repeat(count, (i) => `f("{ lazy a: ${i} }", lazy [0], lazy in o, /{ lazy b: /); // , lazy c: 1`);

const mixed = (count) => `${lookAlikes(count)}\n${members(count)}`;
const withoutWord = (code) => code.replaceAll("lazy ", "");

/**
 * The ratio of two jobs' times: the median over batches. They take turns, so that both meet the same
 * machine, in a random order, so that garbage collection does not keep falling on one of them.
 */
function ratio(ours, theirs, { warmUp, batches, runs }) {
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
  return median(Array.from({ length: warmUp + batches }, batch).slice(warmUp));
}

const compile = (code, options) => () => babel.transformSync(code, options);
const parse = (code, options) => () => babel.parseSync(code, options);

/** Single runs are paired here: a sum would hold pauses that are far larger than the difference sought. */
function overhead(ours, theirs = without) {
  const plain = withoutWord(members(30));
  return ratio(compile(plain, ours), compile(plain, theirs), { warmUp: 60, batches: 201, runs: 1 });
}

const parsing = (code, plain = code) =>
  ratio(parse(code, withPlugin), parse(plain, without), { warmUp: 4, batches: 9, runs: 5 });

const scaling = (write, count) =>
  ratio(compile(write(10 * count), withPlugin), compile(write(count), withPlugin), { warmUp: 1, batches: 3, runs: 1 });

/** The heap in use at the end of a compilation, with the tree and the output still held. */
function memory(code) {
  const heapUsed = () => (globalThis.gc(), process.memoryUsage().heapUsed);
  globalThis.result = undefined;
  const before = heapUsed();
  globalThis.result = babel.transformSync(code, { ...withPlugin, ast: true });
  return heapUsed() - before;
}

/** [what, how to measure it, the highest figure allowed] */
export const COMPILE_TARGETS = [
  ["compile a file without the syntax ÷ plain Babel", () => overhead(withPlugin), 1.02],
  ["compile with a plugin that does nothing ÷ plain Babel", () => overhead(withEmptyPlugin), 1.02],
  [
    "compile a file without the syntax, beside a preset ÷ the preset alone",
    () => overhead({ ...withPlugin, ...typeScript }, { ...without, ...typeScript }),
    1.02,
  ],
  ["parse a file full of members ÷ plain Babel", () => parsing(members(500), withoutWord(members(500))), 1.5],
  ["parse a file with `lazy` only in comments and strings ÷ plain Babel", () => parsing(commentsAndStrings(1000)), 1.5],
  ["parse a file full of other look-alikes ÷ plain Babel", () => parsing(lookAlikes(500)), 1.5],
  // The worst case: the first run of the parser gets far, and the look-alikes need a run of their own.
  [
    "parse look-alikes, then members ÷ plain Babel",
    () => parsing(mixed(100), lookAlikes(100) + "\n" + withoutWord(members(100))),
    Infinity,
  ],
  ["compile 10× the members and look-alikes: time", () => scaling(mixed, 40), 12],
  ["compile 10× the members and look-alikes: memory", () => memory(mixed(400)) / memory(mixed(40)), 12],
];

function measureApart(index) {
  return runApart(
    `import { COMPILE_TARGETS } from "./compile.mjs"; console.log(String(COMPILE_TARGETS[${index}][1]()));`,
  );
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const { values } = parseArgs({
    options: { passes: { type: "string", default: "3" }, only: { type: "string", default: "" } },
  });
  console.log(`Node ${process.version}`);
  for (const [index, [what, , limit]] of COMPILE_TARGETS.entries()) {
    if (!new RegExp(values.only).test(what)) continue;
    const passes = Array.from({ length: Number(values.passes) }, () => measureApart(index));
    const [middle, ...each] = [median(passes), ...passes].map((figure) => figure.toFixed(3));
    const target = Number.isFinite(limit) ? `at most ${limit}` : "";
    console.log(`${middle.padStart(6)}  ${target.padEnd(12)}  ${what} (${each.join(", ")})`);
  }
}
