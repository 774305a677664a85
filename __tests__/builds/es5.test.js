// The language cases, with preset-env after the plugin.

const { readCases, runCase } = require("../support/cases");
const { compile, ES5 } = require("../support/compile");

const toES5 = (source, settings) => compile(source, { ...settings, presets: [ES5] });

test.each(readCases().filter(({ es5 }) => es5 !== false))("$title", (item) => runCase(item, toES5));
