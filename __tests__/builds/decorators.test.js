// One TypeScript project with decorators and lazy members gives one result, whatever builds it.

const { createProject } = require("../support/project");
const { babelCLI, succeed } = require("./support/run");

const SOURCES = {
  "src/container.ts": `type Class = new (...args: any[]) => any;

const dependencies = new Map<Function, Class[]>();
export const exposed: string[] = [];

export const Injectable = (): ClassDecorator => () => {};
export const Expose = (): PropertyDecorator => (_, key) => void exposed.push(String(key));
export const Inject = (dependency: Class): ParameterDecorator => (target, _, index) => {
  const list = dependencies.get(target as Function) ?? [];
  list[index] = dependency;
  dependencies.set(target as Function, list);
};

export function create<T extends Class>(type: T): InstanceType<T> {
  return new type(...(dependencies.get(type) ?? []).map(create));
}
`,
  "src/main.ts": `import { create, Expose, exposed, Inject, Injectable } from "./container.js";

declare const console: { log(text: string): void };
const runs: string[] = [];

@Injectable()
class Prices {
  lazy table = (runs.push("table"), { apple: 1, pear: 2 });
}

@Injectable()
class Cart {
  @Expose()
  static readonly limit = 10;

  static lazy half = (runs.push("half"), Cart.limit / 2);

  constructor(
    @Inject(Prices)
    private readonly prices: Prices,
  ) {}

  lazy readonly total: number = this.sum();

  get label() {
    "use lazy";
    runs.push("label");
    return \`\${this.total} in all\`;
  }

  private sum() {
    runs.push("total");
    const { apple: a, pear: b } = this.prices.table;
    return <number>(a + b) * 10;
  }
}

let count: unknown = 0;
const counter = { lazy first: ++(count as number) };

const cart = create(Cart);
const before = [...runs];
const read = () => [cart.label, cart.total, Cart.limit, Cart.half, counter.first];
console.log(JSON.stringify({ before, reads: [read(), read()], runs, exposed }));
`,
  "package.json": { type: "module" },
  "tsconfig.json": {
    compilerOptions: {
      strict: true,
      target: "es2022",
      lib: ["es2022"],
      types: [],
      module: "nodenext",
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      rootDir: "src",
      outDir: "dist",
    },
    include: ["src"],
  },
};

const BUILDS = {
  Babel: {
    tools: [
      "@babel/cli",
      "@babel/plugin-proposal-decorators",
      "@babel/plugin-transform-class-properties",
      "@babel/preset-typescript",
      "babel-plugin-transform-typescript-metadata",
    ],
    files: {
      "babel.config.json": {
        plugins: [
          "lazy-properties",
          // Babel itself has no parameter decorators.
          "transform-typescript-metadata",
          ["@babel/plugin-proposal-decorators", { version: "legacy" }],
          "@babel/plugin-transform-class-properties",
        ],
        presets: ["@babel/preset-typescript"],
      },
    },
    command: (project) => [babelCLI(project), "src", "--extensions", ".ts", "--out-dir", "dist"],
  },
  Vite: {
    tools: ["vite"],
    files: {
      "vite.config.js": `import lazyProperties from "babel-plugin-lazy-properties/vite";
        export default { plugins: [lazyProperties()] };`,
    },
    command: (project) => [project.binPath("vite"), "build", "--ssr", "src/main.ts"],
  },
  "lazy-tsc": {
    tools: ["typescript"],
    command: (project) => [project.binPath("babel-plugin-lazy-properties", "lazy-tsc")],
  },
};

// Stands for the package reflect-metadata, which Babel's output cannot do without.
const REFLECT_METADATA = "data:text/javascript,Reflect.metadata = () => () => {}";

test.each(Object.keys(BUILDS))("%s builds it", (name) => {
  const { tools, files, command } = BUILDS[name];
  const project = createProject({ tools: ["@babel/core", ...tools], files: { ...SOURCES, ...files } });
  succeed(project, command(project));

  const values = ["30 in all", 30, 10, 5, 1];
  expect(JSON.parse(succeed(project, ["--import", REFLECT_METADATA, "dist/main.js"]))).toEqual({
    before: [],
    reads: [values, values],
    runs: ["label", "total", "table", "half"],
    exposed: ["limit"],
  });
});
