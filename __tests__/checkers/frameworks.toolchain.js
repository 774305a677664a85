// lazy-vue-tsc and lazy-svelte-check, with the real vue-tsc and svelte-check.

const { spawn } = require("node:child_process");
const { on, once } = require("node:events");
const fs = require("node:fs");
const path = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { createProject, ROOT } = require("../support/project");
const { CASES, expectedErrors } = require("./typescript/cases");
const { compiler, errorsIn, tsconfig } = require("./typescript/project");

const toolchain = path.join(ROOT, "__tests__/toolchains/components");
const expected = (files) => expectedErrors(files, compiler("components").version);

function projectWith(checker, tools, files) {
  const config = tsconfig({ noEmit: true });
  const project = createProject({ toolchain, tools, files: { "tsconfig.json": config, ...files } });
  const bin = project.binPath("babel-plugin-lazy-properties", `lazy-${checker}`);
  return { ...project, bin, check: (...args) => project.node([bin, ...args]) };
}

const CART = `export class Cart { lazy total = this.prices.length; prices = [1]; lazy label() { return ""; } }
export const box = { side: 2, lazy area: this.side ** 2 }; box.area.nope;
//                                                                  ^ 2339
`;

/** The script of a component. It has errors that do not hold for lazy members, and text that moves. */
const SCRIPT = `import { box, Cart } from "./cart";
class Late { lazy owner: string; lazy early = this.later; later = 1; }
const own = { side: box.area, lazy area: this.side ** 2, lazy label() { return ""; } }; own.label.nope;
//                                                                                                ^ 2339`;

describe("lazy-vue-tsc", () => {
  const vue = (files) => projectWith("vue-tsc", ["vue", "vue-tsc", "typescript"], files);
  const FILES = {
    "cart.ts": CART,
    "Setup.vue": `<script setup lang="ts">
${SCRIPT}
defineProps<{ size: number }>();
class Wrong { lazy get a() { return 1; } }
//            ^ 990001
</script>
<template>
  {{ size }} {{ new Late().early.toFixed() }} {{ Wrong }} {{ own.area.nope }} {{ new Cart().label.nope }}
  <!--                                                                ^ 2339                      ^ 2339 -->
</template>
`,
    "Plain.vue": `<script>
export default { data: () => ({ shape: { side: 1, lazy area: this.side ** 2 } }) };
</script>
<template>{{ shape.area.nope }}</template>
<!--                    ^ 2339 -->
`,
  };

  test("gives what lazy-tsc gives, in modules and in components", () => {
    const { stdout, stderr, status } = vue({ ...CASES, ...FILES }).check();
    expect(stderr).toBe("");
    expect(errorsIn(stdout)).toEqual(expected({ ...CASES, ...FILES }));
    expect(status).toBe(2);
  });

  test("--build keeps nothing from vue-tsc, and shows kept errors in the user's text", () => {
    const project = vue(FILES);
    project.node([project.binPath("vue-tsc"), "--build"]);
    expect(errorsIn(project.check("--build").stdout)).toEqual(expected(FILES));
    expect(errorsIn(project.check("--build").stdout)).toEqual(expected(FILES));
    const pretty = stripVTControlCharacters(project.check("--build", "--pretty").stdout);
    expect(pretty).toContain(SCRIPT.split("\n")[2]);
    expect(pretty).toContain(CART.split("\n")[1]);
  });

  test("passes a component without errors, and declares its types", () => {
    const project = vue({
      "A.vue": `<script lang="ts">export const box = { side: 2, lazy area: this.side ** 2 };</script>`,
    });
    const flags = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "types"];
    expect(project.check(...flags)).toMatchObject({ output: "", status: 0 });
    expect(project.read("types/A.vue.d.ts")).toMatch(/side: number;\s+area: number;/);
  });
});

describe("lazy-svelte-check", () => {
  const svelte = (files) => projectWith("svelte-check", ["svelte", "svelte-check", "typescript"], files);
  const FLAGS = ["--tsconfig", "tsconfig.json", "--output", "machine-verbose"];
  const reportsIn = (output) =>
    Array.from(output.matchAll(/^\d+ (\{.*)/gm), ([, json]) => JSON.parse(json))
      .map(({ filename, start, code }) => `${filename}(${start.line + 1},${start.character + 1}): ${code}`)
      .sort();
  const FILES = {
    "cart.ts": CART,
    "Both.svelte": `<script module lang="ts">
export const shared = { side: 1, lazy area: this.side ** 2 };
</script>
<script lang="ts">
${SCRIPT.replace(/class Late.*\n/, "")}
let count = $state(1);
const views = { lazy area: box.area, eager: count };
//                                          ^ state_referenced_locally
</script>
{views} {shared.area.nope} {own.area.nope} {new Cart().label.nope}
<!--                 ^ 2339          ^ 2339                  ^ 2339 -->
`,
    "Plain.svelte": `<script module>
class Late { lazy early = this.later; later = 1; lazy get wrong() { return 1; } }
//                                               ^ 990001
</script>
{new Late().early.nope}
<!--              ^ 2339 -->
`,
  };

  test("gives what lazy-tsc gives, in modules and in components, and Svelte's own warnings", () => {
    const { stdout, stderr, status } = svelte({ ...CASES, ...FILES }).check(...FLAGS);
    expect(stderr).toBe("");
    expect(reportsIn(stdout)).toEqual(expected({ ...CASES, ...FILES }));
    expect(status).toBe(1);
  });

  test("passes a component without errors, also behind a preprocessor that parses", () => {
    const project = svelte({
      "A.svelte": `<script>const box = { side: 2, lazy area: this.side ** 2 };</script>{box.area.toFixed()}`,
      "svelte.config.mjs": `// @ts-nocheck\nexport default { preprocess: { script({ content }) { new Function(content); } } };`,
    });
    const { stdout, status } = project.check(...FLAGS);
    expect(stdout).toContain(" 0 ERRORS 0 WARNINGS");
    expect(status).toBe(0);
  });

  test("--watch follows a module as it gains and loses a lazy member", async () => {
    const plain = { "a.ts": "export const a = { b() { return 1; } };" };
    const project = svelte({
      ...plain,
      "A.svelte": `<script lang="ts">import { a } from "./a"; a.b.toFixed();</script>`,
    });
    const watcher = spawn(project.nodePath, [project.bin, ...FLAGS, "--watch"], { cwd: project.folder });
    const chunks = on(watcher.stdout, "data", { signal: AbortSignal.timeout(200_000) });
    async function nextRun() {
      let output = "";
      while (!output.includes("COMPLETED")) output += (await chunks.next()).value;
      return reportsIn(output);
    }
    try {
      expect(await nextRun()).toEqual(["A.svelte(1,48): 2339"]);
      project.write({ "a.ts": "export const a = { lazy b() { return 1; } };" });
      expect(await nextRun()).toEqual([]);
      project.write(plain);
      expect(await nextRun()).toEqual(["A.svelte(1,48): 2339"]);
    } finally {
      watcher.kill();
      await once(watcher, "close");
    }
  });

  test.each(["--tsgo", "--incremental"])("refuses %s", (flag) => {
    const { stderr, status } = svelte().check(flag);
    expect(stderr).toContain(`lazy-svelte-check: ${flag} runs a compiler that cannot read`);
    expect(status).toBe(1);
  });
});

describe.each(["vue-tsc", "svelte-check"])("lazy-%s names the command that installs", (checker) => {
  test("the checker", () => {
    const { stderr, status } = projectWith(checker, []).check();
    expect(stderr).toContain(`Run \`npm install --save-dev ${checker}\`.`);
    expect(status).toBe(1);
  });

  test("a TypeScript that it can teach", () => {
    const project = projectWith(checker, []);
    fs.cpSync(path.join(toolchain, "node_modules", checker), project.at("node_modules", checker), { recursive: true });
    fs.symlinkSync(compiler("typescript7").folder, project.at("node_modules/typescript"), "junction");
    const { stderr, status } = project.check();
    expect(stderr).toContain("Run `npm install --save-dev typescript@6`.");
    expect(status).toBe(1);
  });
});
