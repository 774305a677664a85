const languageCases = require("./suites/cases");
const cli = require("./suites/cli");
const presets = require("./suites/presets");
const { CURRENT } = require("./support/toolchains");

cli(CURRENT);
presets(CURRENT);
// language.test.js has the other configurations.
languageCases(CURRENT, ["ES5 with loose assumptions"]);
