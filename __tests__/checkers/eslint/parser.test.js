require("./parserSuite.js")();
