require("./fixesSuite.js")();
