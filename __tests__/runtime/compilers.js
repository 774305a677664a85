// Each way to compile decorators, as a function from TypeScript to a script.

const ts = require("typescript");
const { compile } = require("../support/compile");

const babel =
  (version, ...plugins) =>
  (source) =>
    compile(source, {
      options: false,
      ext: "ts",
      sourceType: "script",
      plugins: [
        // Types must be gone before legacy decorators give a field an initializer.
        ["@babel/plugin-transform-typescript", { allowDeclareFields: true }],
        ["@babel/plugin-proposal-decorators", { version }],
        ...plugins,
      ],
    });

const tsc = (compilerOptions) => (source) =>
  ts.transpileModule(source, { compilerOptions: { target: "es2022", ...compilerOptions } }).outputText;

const STANDARD = {
  "Babel, standard": babel("2023-11"),
  "tsc, standard": tsc({}),
  "tsc, standard, for ES2020": tsc({ target: "es2020" }),
};
const LEGACY = {
  "Babel, legacy": babel("legacy", "@babel/plugin-transform-class-properties"),
  "tsc, legacy": tsc({ experimentalDecorators: true, useDefineForClassFields: false }),
};

module.exports = { LEGACY, STANDARD, babel, tsc };
