const register = require("./suites/register");
const { CURRENT } = require("./support/toolchains");

register(CURRENT);
