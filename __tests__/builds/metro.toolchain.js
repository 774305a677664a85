// `/metro`, with Metro itself, and ahead of React Native's transformer and of Expo's.

const path = require("node:path");
const { createProject } = require("../support/project");
const { appFiles, expectApp, expectCompileError, WRONG } = require("./support/app");
const { recipe, row } = require("./support/recipes");
const { expectSuccess, report } = require("./support/run");
const { originalFrames } = require("./support/throwers");
const { APPS } = require("./support/toolchains");

const FLOW = {
  "src/main.js": `
    import { observe } from "./app.js";
    import { box } from "./flow.js";
    const spread = { ...{ n: 1 }, lazy twice: this.n * 2 };
    spread.n = 4;
    import { Title } from "./component.js";
    console.log(JSON.stringify({ ...observe(), flow: [box.size, typeof Title], keys: Object.keys(box), spread: spread.twice }));
  `,
  "src/flow.js": `// @flow
    type Box = {| +size: number |};
    export const box: Box = { lazy size: (3: number) };
  `,
  // Babel's parser cannot read this one.
  "src/component.js": `// @flow
    // cached, lazy init
    export component Title(text: string) { return null; }
  `,
};

const SETUPS = {
  "React Native": { tools: ["@react-native/metro-babel-transformer"], preset: "module:@react-native/babel-preset" },
  Expo: { tools: ["@expo/metro-config", "babel-preset-expo", "@babel/runtime"], preset: "babel-preset-expo" },
};

const BUILD = `
  const Metro = require("metro");
  Metro.loadConfig().then((config) => Metro.runBuild(config, { entry: "src/main.js", out: "bundle.js", platform: "ios", minify: false, sourceMap: true }));
`;

function create(name, { transformer = {}, line = row("Expo").line, plugins = [], files } = {}) {
  const { tools, preset } = SETUPS[name];
  const modules = path.join(APPS.toolchain, "node_modules");
  const config = `
    const config = {
      transformer: ${JSON.stringify(transformer)},
      // By default Metro shuns any path with __tests__ in it.
      resolver: { useWatchman: false, blockList: /^$/ },
      watchFolders: [__dirname, ${JSON.stringify(modules)}],
      cacheStores: ({ FileStore }) => [new FileStore({ root: __dirname + "/.cache" })],
      maxWorkers: 1,
      reporter: { update() {} },
    };
    ${line};
    module.exports = config;
  `;
  return createProject({
    ...APPS,
    tools: ["@babel/core", "metro", "@react-native/babel-preset", ...tools],
    files: {
      ...appFiles(),
      ...FLOW,
      "babel.config.json": { presets: [preset], plugins },
      "metro.config.js": config,
      "build.js": BUILD,
      ...files,
    },
  });
}

function buildAndRun(project) {
  expectSuccess(project.node(["build.js"]));
  return report(project, ["bundle.js"]);
}

test.each([
  ["React Native", false],
  ["React Native", true],
  ["Expo", false],
])("%s, with hermesParser: %s, runs Flow and TypeScript, and maps a throw to its line", (name, hermesParser) => {
  const project = create(name, { transformer: { hermesParser } });
  const seen = buildAndRun(project);
  const frames = originalFrames(seen.stacks, () => project.read("bundle.map"));
  expectApp(seen, { frames, columns: false });
  expect(seen).toMatchObject({ flow: [3, "function"], spread: 8 });
});

test("a compile error stops the build, at the user's line and column", () => {
  expectCompileError(create("React Native", { files: WRONG }).node(["build.js"]));
});

test("the Babel config may list the plugin too, as Jest needs, and a look-alike in a Flow file is let be", () => {
  const seen = buildAndRun(create("React Native", { plugins: ["lazy-properties"] }));
  expect(seen.flow).toEqual([3, "function"]);
});

test("a transformer of one's own takes options, and the cache follows them", () => {
  const [own] = Object.values(recipe("Metro").files);
  const project = create("React Native", {
    line: 'config.transformer.babelTransformerPath = require.resolve("./transformer.js")',
    files: { "transformer.js": own.replace('{ cache: "slot" }', 'require("./options.json")'), "options.json": {} },
  });
  expect(buildAndRun(project).keys).toEqual(["size"]);
  project.write({ "options.json": { enumerable: false } });
  expect(buildAndRun(project).keys).toEqual([]);
});
