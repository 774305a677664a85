// TypeScript that passed the type check before `adopt` passes it afterwards.

const { projectWithCommand } = require("./support");

const TYPES = `type Nullable<T> = T | null | undefined;
interface Config { mode: "a" | "b" }
type Handler = (n: number) => string;
declare function find(): Config | undefined;
`;

/** The members, a use of `x`, and what the result or the report holds. */
const CASES = {
  "a nullable alias": [
    "#x: Nullable<Config> = null; get x() { return (this.#x ??= { mode: 'a' }); }",
    "x.mode satisfies 'a' | 'b'",
    "lazy x(): NonNullable<Nullable<Config>>",
  ],
  "an alias in a union": [
    "#x?: Nullable<Handler> | null; get x() { if (!this.#x) this.#x = (n) => n.toFixed(); return this.#x; }",
    "x(1)",
    "lazy x(): NonNullable<Nullable<Handler>>",
  ],
  "an indexed type": [
    "#x: { a?: string[] }['a']; get x() { return (this.#x ??= []); }",
    "x.push('')",
    "lazy x(): NonNullable<{",
  ],
  unknown: ["#x: unknown; get x() { return (this.#x ??= []); }", "x.toString()", "lazy x(): NonNullable<unknown>"],
  "the class that it constructs": [
    "#x?: A; get x() { return (this.#x ??= new A()); }",
    "x satisfies A",
    "lazy x(): A {",
  ],
  "a result that may be null": [
    "#x: number | null | undefined; get x() { if (this.#x === undefined) this.#x = find() ? 1 : null; return this.#x; }",
    "x satisfies number | null",
    "lazy x(): number | null {",
  ],
  "a result that may be undefined": [
    "#x?: Config; get x() { return (this.#x ??= find()); }",
    "x?.mode",
    "Give the getter a return type",
  ],
  "`any` on the early return alone": [
    "#x?: Config; get x() { if (this.#x) return this.#x as any; this.#x = { mode: 'a' }; return this.#x; }",
    "x.anything",
    "lazy x(): any {",
  ],
  "two casts": [
    "#x?: number[]; get x() { return (this.#x ??= [1]) as unknown as Config; }",
    "x.mode",
    "return [1] as unknown as Config;",
  ],
  "a field that is reached through `any`": [
    "get x() { return ((this as any)._x ??= {}); }",
    "x.mode",
    "lazy x(): any {",
  ],
  "a function with the same type as its field": [
    "#x?: Handler; get x(): Handler { return (this.#x ??= (n) => n.toFixed()); }",
    "x(1)",
    "lazy x(): Handler",
  ],
};

const CONTEXTS = {
  "a wider return type": "#x?: Handler; get x(): Function { return (this.#x ??= (n) => n.toFixed()); }",
  "a cast": "#x?: { f: Handler }; get x() { return (this.#x ??= { f(n) { return n.toFixed(); } }) as object; }",
};

function adoptAndCheck(members, use, ...flags) {
  const project = projectWithCommand({
    tools: ["@babel/core", "typescript"],
    files: {
      "a.ts": `${TYPES}export class A { ${members} }\nnew A().${use};\n`,
      "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, lib: ["es2022"], types: [] } },
    },
  });
  const { stdout } = project.run("adopt", "a.ts", "--write", ...flags);
  expect(project.node([project.binPath("babel-plugin-lazy-properties", "lazy-tsc")]).output).toBe("");
  return stdout;
}

test.each(Object.entries(CASES))("%s", (_, [members, use, expected]) => {
  const stdout = adoptAndCheck(members, use, "--unsafe");
  expect(stdout).toContain("1 getter converted");
  expect(stdout).toContain(expected);
});

test("JSDoc's types survive, and stock tsc checks what --directive writes", () => {
  const project = projectWithCommand({
    tools: ["@babel/core", "typescript"],
    files: {
      "a.js": `let ids;
        /** @type {Map<string, number> | null} */
        let ages = null;
        let tags = /** @type {Set<string> | null} */ (null);
        /**
         * @type {Set<string> |
         *   null} The notes, see {@link people}.
         */
        let notes = null;
        export const people = {
          get tags() { return tags ??= new Set(); },
          get notes() { return notes ??= new Set(); },
          get ids() { return /** @type {Set<number>} */ (ids ??= new Set()); },
          get ages() { if (!ages) ages = new Map(); return ages; },
        };
        // @ts-expect-error It holds numbers.
        people.ids.add("one");
        // @ts-expect-error It has strings for keys.
        people.ages.get(1);
        // @ts-expect-error It holds strings.
        people.tags.add(1);
        // @ts-expect-error So does this.
        people.notes.add(1);`,
      "b.ts": `class Failure extends Error { status = 500; }
        export const attempt = (): { failure: Failure } => {
          return { get failure() { if ((this as any)._f) return (this as any)._f as Error; return ((this as any)._f = new Failure()); } };
        };`,
      "tsconfig.json": { compilerOptions: { strict: true, noEmit: true, checkJs: true, lib: ["es2022"], types: [] } },
    },
  });
  expect(project.run("adopt", "a.js", "b.ts", "--directive", "--write").stdout).toContain("5 getters converted");
  expect(project.node([project.binPath("typescript", "tsc")]).output).toBe("");
});

test.each(Object.entries(CONTEXTS))("it leaves parameters that only the field types, under %s", (_, members) => {
  expect(adoptAndCheck(members, "x")).toContain("Give them types");
});
