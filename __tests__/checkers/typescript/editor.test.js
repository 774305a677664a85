const { testEditing } = require("./editing");
const { compiler } = require("./project");

testEditing(compiler());
