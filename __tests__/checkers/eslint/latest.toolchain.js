const path = require("node:path");

const toolchain = path.join(__dirname, "../../toolchains/eslint-latest");

require("./parserSuite.js")(toolchain);
require("./fixesSuite.js")(toolchain);
