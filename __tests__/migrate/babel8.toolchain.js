// Both commands, in a project that has Babel 8.

const { BABEL_8 } = require("../builds/support/toolchains");
const { useToolchain } = require("./support");

useToolchain(BABEL_8.toolchain);

describe.each(["cli", "eject", "layout", "soundness"])("%s", (name) => {
  require(`./${name}.test`);
});
