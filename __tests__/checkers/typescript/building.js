// The modes of tsc that keep state, which lazy-tsc has with TypeScript 5 and 6.

const { spawn } = require("node:child_process");
const { on, once } = require("node:events");
const { createTypeScriptProject, errorsIn, tsconfig } = require("./project");

const source = (key) => `export class A { lazy b = this.c; c = 1; }
export const d = { e: 1, lazy f: this.e, lazy g: new A().${key} };
`;
const TYPO = "a.ts(2,58): 2339";

function testBuilding(typescript) {
  test("--incremental replays errors at the user's place, and shares no build info with tsc", () => {
    const project = createTypeScriptProject(typescript, { "a.ts": source("x") }, { incremental: true, noEmit: true });
    project.tsc();
    const first = project.lazyTsc("--pretty");
    expect(first.stdout).toContain("lazy g: new A().x };");
    expect(project.lazyTsc("--pretty").stdout).toBe(first.stdout);
    project.write({ "a.ts": source("b") });
    expect(project.lazyTsc()).toMatchObject({ output: "", status: 0 });
  });

  test("--build follows references, and knows what is up to date", () => {
    const options = { composite: true, emitDeclarationOnly: true, outDir: "types" };
    const project = createTypeScriptProject(typescript, {
      "library/tsconfig.json": tsconfig(options),
      "library/a.ts": source("b"),
      "app/tsconfig.json": tsconfig(options, { references: [{ path: "../library" }] }),
      "app/main.ts": `import { d } from "../library/a";\nexport const h = { lazy i: d.g, lazy j: d.x };`,
    });
    const failed = project.lazyTsc("--build", "app");
    expect(errorsIn(failed.output)).toEqual(["app/main.ts(2,43): 2339"]);
    expect(failed.status).not.toBe(0);

    project.write({ "app/main.ts": `import { d } from "../library/a";\nexport const h = { lazy i: d.g };` });
    const built = project.lazyTsc("-b", "app", "--verbose");
    expect(built.stdout).toContain("'library/tsconfig.json' is up to date");
    expect(built.status).toBe(0);
    expect(project.read("app/types/main.d.ts")).toContain("i: number;");
  });

  test("--watch follows a file as it gains and changes lazy members", async () => {
    const project = createTypeScriptProject(typescript, { "a.ts": "export {};" });
    const child = spawn(process.execPath, [project.bin, "--watch", "--noEmit"], { cwd: project.folder });
    const closed = once(child, "close");
    const chunks = on(child.stdout, "data", { close: ["end"], signal: AbortSignal.timeout(200_000) });
    async function nextErrors() {
      let output = "";
      while (!output.includes("Watching for file changes")) output += (await chunks.next()).value[0];
      return errorsIn(output);
    }

    try {
      expect(await nextErrors()).toEqual([]);
      project.write({ "a.ts": source("x") });
      expect(await nextErrors()).toEqual([TYPO]);
      project.write({ "other.ts": "export {};" });
      expect(await nextErrors()).toEqual([TYPO]);
      project.write({ "a.ts": source("b") });
      expect(await nextErrors()).toEqual([]);
    } finally {
      child.kill();
      await closed;
    }
  });
}

module.exports = { testBuilding };
