// For the tests and for `npm start`. A project that installs the package writes "lazy-properties".
module.exports = {
  plugins: [require.resolve("babel-plugin-lazy-properties")],
  presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript"],
};
