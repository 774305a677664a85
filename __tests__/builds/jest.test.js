const { createProject } = require("../support/project");
const { recipe } = require("./support/recipes");
const { SOURCE, expectedFrames, topFrames } = require("./support/throwers");

// A line that says NEVER is one that no test runs.
const PARTLY_READ = `
export const settings = {
  lazy read: 1,
  lazy unread: "NEVER",
  lazy unreadGetter() {
    return "NEVER";
  },
};
export class Report {
  lazy read = 1;
  lazy unread = "NEVER";
  lazy assigned = "NEVER";
  static lazy unread = "NEVER";
  lazy #unread = "NEVER";
  lazy unreadGetter() {
    return "NEVER";
  }
}
`;

const FULLY_READ = `
const key = "computed";
class Base { greet() { return 1; } }
export const object = { lazy a: 1, b: 2, lazy [key]() { return 3; }, lazy arrow: () => 4 };
export const ignored = {
  /* istanbul ignore next */
  lazy unread() { return 0; },
};
export class Thing extends Base {
  lazy a = super.greet();
  lazy #b = 2;
  lazy [key]() { return this.#b; }
  static lazy c = 3;
  lazy late;
}
`;

const readsAll = (file) => `
  import { object, Thing } from "./${file}";
  test("reads all of ${file}", () => {
    const thing = Object.assign(new Thing(), { late: 5 });
    expect([object.a, object.computed, object.arrow(), thing.a, thing.computed, Thing.c, thing.late])
      .toEqual([1, 3, 4, 1, 2, 3, 5]);
  });
`;

const FILES = {
  ...recipe("Babel").files,
  "package.json": { private: true, jest: { cacheDirectory: "<rootDir>/.cache", coverageReporters: ["json"] } },
  "partly.js": PARTLY_READ,
  "fully.js": FULLY_READ,
  "fully.test.js": readsAll("fully"),
  "slot/.babelrc": { plugins: [["lazy-properties", { cache: "slot", helpers: "import" }]] },
  "slot/fully.js": FULLY_READ,
  "slot/fully.test.js": readsAll("fully"),
  "throwers.js": SOURCE,
  "partly.test.js": `
    import { writeFileSync } from "node:fs";
    import { Report, settings } from "./partly";
    import { stacks } from "./throwers";
    test("reads some", () => {
      const report = Object.assign(new Report(), { assigned: 2 });
      expect([settings.read, report.read, report.assigned]).toEqual([1, 1, 2]);
      writeFileSync("stacks.json", JSON.stringify(stacks()));
    });
  `,
  "service.ts": `
    const connect = (): string => { throw new Error("an initializer ran"); };
    export class Service {
      lazy connection = connect();
      lazy status() { return connect(); }
      lazy owner!: string;
      static lazy shared = connect();
      query() { return this.connection; }
    }
    export const instance = new Service();
    export const config = { lazy url: connect(), reload() { return "real"; } };
  `,
  "factory.js": "export const answer = 0;",
  "renamed.test.js": `
    import { jest as renamed } from "@jest/globals";
    import { answer } from "./factory";
    import { config } from "./service";
    renamed.mock("./factory", () => ({ lazy answer: 42 })).mock("./service", () => ({ lazy config: "chained" }));
    test("factories", () => expect([answer, config]).toEqual([42, "chained"]));
  `,
  "mocks.test.js": `
    import { answer, Made } from "./factory";
    import { config, instance, Service } from "./service";
    jest.mock("./service");
    jest.mock("./factory", () => ({ lazy answer: 42, Made: class { lazy ["x"] = 1; } }));

    test("automock", () => {
      const service = new Service();
      expect([service.query, instance.query, config.reload].map(jest.isMockFunction)).toEqual([true, true, true]);
      for (const value of [service.connection, service.status, instance.connection, Service.shared, config.url]) {
        expect(value).toBeUndefined();
      }
      service.connection = "fake";
      expect(service.connection).toBe("fake");
    });
    test("factory", () => {
      expect([answer, new Made().x]).toEqual([42, 1]);
    });
    test("spy", () => {
      const real = jest.requireActual("./service");
      jest.spyOn(real.Service.prototype, "connection", "get").mockReturnValue("spied");
      jest.spyOn(real.config, "url", "get").mockReturnValue("spied");
      expect([new real.Service().query(), real.config.url]).toEqual(["spied", "spied"]);
    });
  `,
};

let project, outcomes, coverage;

beforeAll(() => {
  const tools = ["@babel/core", "@babel/preset-env", "@babel/preset-typescript", "jest"];
  project = createProject({ tools, files: FILES });
  const [flags] = recipe("Jest").commands;
  const { stdout, stderr } = project.node([project.binPath("jest"), ...flags, "--runInBand", "--json"]);
  if (!stdout) throw new Error(stderr);
  const { testResults, coverageMap } = JSON.parse(stdout);
  outcomes = (file) => testResults.find(({ name }) => name === project.at(file));
  coverage = (file) => coverageMap[project.at(file)];
});

function uncoveredLines({ statementMap, s }) {
  return Object.keys(s).flatMap((id) => (s[id] === 0 ? [statementMap[id].start.line] : []));
}

test.each(["partly.test.js", "fully.test.js", "slot/fully.test.js", "renamed.test.js"])(
  "babel-jest passes %s",
  (file) => {
    expect(outcomes(file)).toMatchObject({ status: "passed", message: "" });
  },
);

test("automocks run no initializer, and mock factories and spies work", () => {
  expect(outcomes("mocks.test.js")).toMatchObject({ status: "passed", message: "" });
});

test("an initializer that never ran shows as uncovered", () => {
  const expected = PARTLY_READ.split("\n").flatMap((line, index) => (line.includes("NEVER") ? [index + 1] : []));
  expect(uncoveredLines(coverage("partly.js"))).toEqual(expected);
});

test.each(["fully.js", "slot/fully.js"])("generated code does not count against the coverage of %s", (file) => {
  const { s, f, b } = coverage(file);
  const counts = [s, f, b].flatMap(Object.values).flat();
  expect(counts.length).toBeGreaterThan(10);
  expect(counts).not.toContain(0);
});

test("a throw in an initializer points at the user's line and column", () => {
  expect(topFrames(JSON.parse(project.read("stacks.json")))).toEqual(expectedFrames("throwers.js"));
});
