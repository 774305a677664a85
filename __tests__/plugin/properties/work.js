// Loads the built parser in a realm of its own, where everything that it does is counted: its calls
// and loops, the steps of its patterns, and the characters and items that built-in methods go over.

const assert = require("node:assert/strict");
const path = require("node:path");
const vm = require("node:vm");
const babel = require("@babel/core");
const stock = require("@babel/parser");
const { patternSteps } = require("./patternSteps");

let work = 0;
const count = (amount) => void (work += amount);
const realm = vm.createContext({ count });

/** `cost` gets the receiver, the arguments and the result. */
function charge(constructor, names, cost) {
  const prototype = vm.runInContext(`${constructor}.prototype`, realm);
  for (const name of names) {
    const method = prototype[name];
    prototype[name] = function (...args) {
      const result = method.apply(this, args);
      count(cost(this, args, result));
      return result;
    };
  }
}

charge("String", ["indexOf"], (text, [, from = 0], found) => (found < 0 ? text.length : found) - from);
charge("String", ["lastIndexOf"], (text, [, from = text.length], found) => from - found);
charge("String", ["includes", "split", "trim", "trimStart", "trimEnd"], (text) => text.length);
charge("String", ["slice", "substring", "repeat"], (text, args, result) => result.length);
charge("Array", ["includes", "indexOf", "slice", "splice", "concat", "shift", "unshift"], (array) => array.length);

// `test`, `replace` and `matchAll` all call this.
const patterns = vm.runInContext("RegExp.prototype", realm);
const { exec } = patterns;
patterns.exec = function (text) {
  const { steps, end } = patternSteps(this, String(text), this.global || this.sticky ? this.lastIndex : 0);
  const match = exec.call(this, text);
  assert.equal(end, match ? match.index + match[0].length : -1, `${this} was counted wrongly`);
  count(steps);
  return match;
};

const countCallsAndLoops = ({ template }) => ({
  visitor: {
    "Function|Loop"(place) {
      place.ensureBlock();
      place.node.body.body.unshift(template.statement.ast`count(1);`);
    },
  },
});

const modules = new Map([
  ["@babel/parser", { parse: (code, options) => (count(code.length), stock.parse(code, options)) }],
]);

function load(filename) {
  if (!modules.has(filename)) {
    modules.set(filename, {});
    const { code } = babel.transformFileSync(filename, { configFile: false, plugins: [countCallsAndLoops] });
    const require = (name) => load(name.startsWith(".") ? path.join(filename, "..", name) : name);
    vm.compileFunction(code, ["exports", "require"], { parsingContext: realm })(modules.get(filename), require);
  }
  return modules.get(filename);
}

const { analyze } = load(require.resolve("babel-plugin-lazy-properties/syntax"));

/** The work of parsing `code`, or of refusing it. A run of the stock parser counts as the length of its text. */
function workToParse(code, options) {
  work = 0;
  try {
    analyze(code, options);
  } catch (error) {
    if (error.name !== "SyntaxError") throw error;
  }
  return work;
}

module.exports = { workToParse };
