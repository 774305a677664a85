// The property that `lower` changes only the member, on the real code in node_modules. FILES=… sets how many are tried.

const fs = require("node:fs");
const path = require("node:path");
const { types: t } = require("@babel/core");
const { lower } = require("babel-plugin-lazy-properties/lower");
const { parse, parserOptionsFor } = require("babel-plugin-lazy-properties/syntax");
const { CACHES } = require("../support/compile");
const { ROOT } = require("../support/project");
const { misplacedMappings } = require("./support");

const COUNT = Number(process.env.FILES ?? 150);
const MODULES = path.join(ROOT, "node_modules");
const names = fs.readdirSync(MODULES, { recursive: true }).sort();

/** Evenly spread over the packages. */
function sample(pattern) {
  const files = names.filter((name) => pattern.test(name) && !/\.d\.[cm]?ts$/.test(name));
  const step = Math.ceil(files.length / COUNT);
  return files
    .filter((_, index) => index % step === 0)
    .map((name) => path.join(MODULES, name))
    .filter((file) => fs.statSync(file).isFile() && fs.statSync(file).size < 100_000);
}

function holdersIn(code, file) {
  const holders = [];
  const { program, errors } = parse(code, parserOptionsFor(file));
  const patterns = new Set();
  t.traverseFast(program, (node) => {
    if (node.declare || node.type === "TSImportType") t.traverseFast(node, (inner) => void patterns.add(inner));
    // A getter with a computed key may take the member's place, so that key is rewritten too.
    const hasRival = node.properties?.some(({ kind, computed }) => kind === "get" && computed);
    if ((t.isClass(node) || t.isObjectExpression(node)) && !patterns.has(node) && !hasRival) holders.push(node);
  });
  return errors.length === 0 ? holders : [];
}

/** The text between the places where the output may have more: around the holder, after `class`, and at the member. */
function piecesAround(code, holder, opening) {
  const keywordEnd = t.isClass(holder) && !holder.id ? code.indexOf("class", holder.start) + 5 : holder.start;
  const cuts = [0, holder.start, keywordEnd, opening, holder.end, code.length];
  return cuts.slice(1).map((end, index) => code.slice(cuts[index], end));
}

function check(file, index) {
  const code = fs.readFileSync(file, "utf8");
  const holders = holdersIn(code, file);
  if (holders.length === 0) return false;
  const holder = holders[index % holders.length];
  const opening = (holder.body ?? holder).start + 1;
  const value = "compute( 0x1F, /* why */ 'single' )";
  const member = t.isClass(holder) ? `lazy added = ${value};` : `lazy added: ${value},`;
  const source = code.slice(0, opening) + member + code.slice(opening);
  // A literal in a slot is taken apart, which the layout's own tests cover.
  const cache = CACHES[index % (t.isClass(holder) ? 3 : 2)];
  const lowered = lower(source, file, { cache });

  // `export default class A {}` becomes a variable and its export, and `module.exports = {}` is wrapped as a whole.
  const [first, ...rest] = piecesAround(code, holder, opening);
  const before = first.replace(/(?:export\s+default|module\.exports\s*=)\s*$/, "");
  expect(lowered.code.slice(0, before.length)).toBe(before);
  const end = rest.reduce((from, piece) => {
    const at = lowered.code.indexOf(piece, from);
    expect({ file, isFound: at >= 0 }).toEqual({ file, isFound: true });
    return at + piece.length;
  }, before.length);
  expect(lowered.code).toContain(value);
  if (rest.at(-1).trim().length > 3)
    expect(lowered.code.slice(0, end).split("\n")).toHaveLength(code.split("\n").length);
  expect(misplacedMappings(source, lowered)).toEqual([]);
  expect(parse(lowered.code, parserOptionsFor(file)).errors).toEqual([]);
  return true;
}

test.each([
  ["TypeScript", /\.(?:[cm]?ts|tsx)$/],
  ["JavaScript", /\.(?:[cm]?js|jsx)$/],
])("a member in real %s leaves all other text as it was", (_, pattern) => {
  expect(sample(pattern).filter(check).length).toBeGreaterThan(20);
});
