// The language cases, through the printer.

const { lower } = require("babel-plugin-lazy-properties/lower");
const { readCases, runCase } = require("../support/cases");
const { compile } = require("../support/compile");
const { misplacedMappings } = require("./support");

/** `lower` takes its dialect from the file's name, and knows no proposals but decorators. */
const isKnown = (plugin) => /^(?:flow|jsx|decorator)/.test([plugin].flat()[0]);
const cases = readCases().filter(({ syntax = [] }) => syntax.every(isKnown));

function throughLower(source, { options, ext = "js", syntax }) {
  const lowered = options && lower(source, `case.${ext}`, options);
  if (lowered) expect(misplacedMappings(source, lowered)).toEqual([]);
  return compile(lowered ? lowered.code : source, { options: false, ext, syntax });
}

test.each(cases)("$title", (item) => runCase(item, throughLower));
