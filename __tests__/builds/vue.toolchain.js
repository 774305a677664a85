// Vue's compiler reads and moves code by itself. The result must be as without `lazy`.

const { createProject } = require("../support/project");
const { report, succeed } = require("./support/run");
const { APPS } = require("./support/toolchains");

const component = (script, markup, plain = "") =>
  `${plain && `<script lang="ts">${plain}</script>`}
<script setup lang="ts">${script}</script>
<template>{{ ${markup} }}</template>`;

const MEMBER = "{ lazy size: 6 * 7 }";

/** Each is rendered as `<C open />`, and must show 42. */
const COMPONENTS = {
  "a prop's type from a file with a lazy member": component(
    'import type { Flag } from "./types"; defineProps<{ open?: Flag }>();',
    "open === true && 42",
  ),
  "all props from such a file, by an alias": component(
    'import type { Props } from "@/types"; defineProps<Props>();',
    "open === true && 42",
  ),
  "props from another component": component(
    'import type { Props } from "./Typed.vue"; defineProps<Props>();',
    "open === true && 42",
  ),
  "an imported class as a prop's type": component(
    'import type { Cart } from "./types"; defineProps<{ cart?: Cart | boolean }>();',
    "$options.props.cart.type.includes(Object) && 42",
  ),
  "the component's own class as a prop's type": component(
    "defineProps<{ cart?: Cart | boolean }>();",
    "$options.props.cart.type.includes(Object) && 42",
    "export class Cart { lazy total = 1; }",
  ),
  "a default": component(`defineProps({ box: { default: () => (${MEMBER}) } });`, "box.size"),
  "a default as a method": component(`defineProps({ box: { default() { return ${MEMBER}; } } });`, "box.size"),
  "a default with the directive": component(
    'defineProps({ box: { default: () => ({ runs: 41, get size() { "use lazy"; return ++this.runs; } }) } });',
    "box.size && box.size",
  ),
  "a default with a class and a computed key": component(
    'defineProps({ box: { default: () => new (class { lazy ["si" + "ze"] = 42; })() } });',
    "box.size",
  ),
  "a default beside a constant that Vue moves too": component(
    "const SIZE = 42;\ndefineProps({ box: { default: () => ({ lazy size: SIZE }) } });",
    "box.size",
  ),
  withDefaults: component(`withDefaults(defineProps<{ box?: object }>(), { box: () => (${MEMBER}) });`, "box.size"),
  "withDefaults, with a method": component(
    `withDefaults(defineProps<{ box?: object }>(), { box() { return ${MEMBER}; } });`,
    "box.size",
  ),
  "a default in destructuring": component(`const { box = ${MEMBER} } = defineProps<{ box?: object }>();`, "box.size"),
  "a function in destructuring": component(
    `const { box = () => (${MEMBER}) } = defineProps<{ box?: () => object }>();`,
    "box().size",
  ),
  defineModel: component(`const box = defineModel({ default: () => (${MEMBER}) });`, "box.size"),
  "defineModel, with a getter that stays in setup": component(
    "const size = 42 + [].length; const box = defineModel({ get: () => ({ lazy size: size }) });",
    "box.size",
  ),
  defineOptions: component(`defineOptions({ box: ${MEMBER} });`, "$options.box.size"),
  "the directive in markup": component(
    "const twice = (box: any) => box.size && box.size;",
    'twice({ runs: 41, get size() { "use lazy"; return ++this.runs; } })',
  ),
};

const sources = Object.values(COMPONENTS);

const FILES = {
  "package.json": { private: true, type: "module" },
  "tsconfig.json": { compilerOptions: { module: "preserve", paths: { "@/*": ["./src/*"] } } },
  "src/types.ts": `
    export type Flag = boolean;
    export interface Props { open?: Flag }
    export class Cart { lazy total = 1; }`,
  "src/Typed.vue": component(`const box = ${MEMBER};`, "box.size", "export interface Props { open?: boolean }"),
  ...Object.fromEntries(sources.map((source, index) => [`src/C${index}.vue`, source])),
  "src/server.js": `
    import { createSSRApp } from "vue";
    import { renderToString } from "vue/server-renderer";
    const render = async (module) => renderToString(createSSRApp((await module).default, { open: "" }));
    export const renderAll = () =>
      Promise.all([${sources.map((_, index) => `import("./C${index}.vue")`)}].map((module) => render(module).catch(String)));`,
};

function create(options, files) {
  const config = `import lazyProperties from "babel-plugin-lazy-properties/vite"; import vue from "@vitejs/plugin-vue";
    export default { plugins: [lazyProperties(${options}), vue()] };`;
  const tools = ["@babel/core", "vite", "vue", "@vitejs/plugin-vue", "typescript"];
  return createProject({ ...APPS, tools, files: { ...FILES, "vite.config.js": config, ...files } });
}

function expectAllRendered(shown) {
  const names = Object.keys(COMPONENTS);
  expect(names.map((name, index) => [name, shown[index]])).toEqual(names.map((name) => [name, "42"]));
}

test("the dev server renders each component", () => {
  const script = `import { createServer } from "vite";
    const server = await createServer({ logLevel: "silent", server: { middlewareMode: true, ws: false, watch: null } });
    console.log(JSON.stringify(await (await server.ssrLoadModule("/src/server.js")).renderAll()));
    await server.close();`;
  expectAllRendered(report(create("", { "dev.js": script }), ["dev.js"]));
});

test.each(["", '{ helpers: "import", cache: "slot" }'])("a build renders each component (%s)", (options) => {
  const script = 'console.log(JSON.stringify(await (await import("./dist/server.js")).renderAll()));';
  const project = create(options, { "run.js": script });
  succeed(project, [project.binPath("vite"), "build", "--ssr", "src/server.js"]);
  expectAllRendered(report(project, ["run.js"]));
});

test("the first hot edit, of a style or of markup, keeps the component's state", () => {
  const source = `${component(`const box = ${MEMBER};`, "box.size")}\n<style>p { color: red }</style>`;
  const script = `
    import { readFileSync, writeFileSync } from "node:fs";
    import { createServer } from "vite";
    const server = await createServer({ logLevel: "silent", server: { host: "127.0.0.1", port: 0, watch: null } });
    await server.listen();
    const { client } = server.environments;
    async function edit(file, from, to) {
      await client.transformRequest(file);
      await client.transformRequest(file + "?vue&type=style&index=0&lang.css");
      const sent = new Promise((resolve) => (client.hot.send = (message) => message.updates && resolve(message)));
      const path = server.config.root + file;
      writeFileSync(path, readFileSync(path, "utf8").replace(from, to));
      server.watcher.emit("change", path);
      const updated = (await sent).updates.map((update) => update.path);
      return { updated, onlyRenders: (await client.transformRequest(file)).code.includes("_rerender_only = ") };
    }
    const style = await edit("/src/Style.vue", "red", "blue");
    const markup = await edit("/src/Markup.vue", "box.size", "box.size + 1");
    console.log(JSON.stringify({ style, markup }));
    await server.close();`;
  const project = create("", { "dev.js": script, "src/Style.vue": source, "src/Markup.vue": source });
  expect(report(project, ["dev.js"])).toMatchObject({
    style: { updated: [expect.stringContaining("type=style")] },
    markup: { updated: ["/src/Markup.vue"], onlyRenders: true },
  });
});
