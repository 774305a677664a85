const { createProject } = require("../support/project");
const { APP, VALUES, vite } = require("./suites/vite");
const { succeed } = require("./support/run");
const { expectedFrames } = require("./support/throwers");
const { CURRENT } = require("./support/toolchains");

vite(CURRENT, { scansPages: true });

test("Vitest runs lazy members in tests, sources and mocks, with options, and with true positions", () => {
  const project = createProject({ tools: ["@babel/core", "vite", "vitest"], files: APP });
  project.write({
    "vite.config.mjs": APP["vite.config.mjs"].replace("()", '({ cache: "slot" })'),
    "src/mocked.js": "export const answer = 0;",
    "src/service.js": "export class Service { lazy connection = connect(); query() {} }",
    "src/app.test.ts": `
      import { expect, test, vi } from "vitest";
      import { stacks, values } from "./app";
      import { answer } from "./mocked";
      import { Service } from "./service";
      vi.mock("./mocked", () => ({ lazy answer: 42 }));
      vi.mock("./service");

      test("sources", () => expect(values()).toEqual(${JSON.stringify(VALUES)}));
      test("mocks", () => expect([answer, new Service().connection]).toEqual([42, undefined]));
      test("options", () => {
        const object = { lazy a: 1 as number };
        expect(object.a).toBe(1);
        expect(Object.getOwnPropertyDescriptor(object, "a")).toHaveProperty("get");
      });
      test("fails", () => { throw Object.assign(new Error("value"), { stack: stacks()[0] }); });
    `,
  });
  const { output } = project.node([
    project.binPath("vitest"),
    "run",
    "--reporter=json",
    "--reporter=dot",
    "--outputFile=report.json",
  ]);
  const [{ assertionResults }] = JSON.parse(project.read("report.json")).testResults;
  expect(assertionResults.map(({ status }) => status)).toEqual(["passed", "passed", "passed", "failed"]);
  expect(output).toContain(`src/${expectedFrames("throwers.js")[0]}`);
});

test("/vite is a function to `require`, and refuses a wrong option at once", () => {
  const script = `
    const lazyProperties = require("babel-plugin-lazy-properties/vite");
    try { lazyProperties({ cache: "slots" }); } catch (error) { console.log(error.message); }
  `;
  expect(succeed(createProject(), ["--eval", script])).toMatch(/Option "cache" must be .*, not "slots"/);
});
