/** What a first read leaves behind. */
export interface MemberOptions {
  /**
   * `"value"`: an own data property. `"getter"`: an own accessor that returns the value.
   * `"slot"`: nothing is redefined, and the value sits in a private slot.
   * @default "value"
   */
  cache?: "value" | "getter" | "slot";
  /**
   * The attribute after the first read. Under `cache: "slot"`, that of the accessor from the start.
   * @default true
   */
  configurable?: boolean;
  /** The attribute before and after the first read. The default is `true` in objects and `false` in classes. */
  enumerable?: boolean;
  /**
   * Whether the value and late forms can be reassigned.
   * @default true
   */
  writable?: boolean;
  /**
   * Keep the initializers of object literals and static members, for `reset()`.
   * @default false
   */
  resettable?: boolean;
  /**
   * An `async` getter form whose promise rejects keeps nothing, so the next read tries again.
   * @default false
   */
  retry?: boolean;
}

export interface Options extends MemberOptions {
  /** Options for object literals alone. */
  objects?: MemberOptions;
  /** Options for classes alone. */
  classes?: MemberOptions;
  /**
   * `"inline"`: the output stands alone. `"import"`: it imports its helpers from this package.
   * @default "inline"
   */
  helpers?: "inline" | "import";
}

export type Kind = "objects" | "classes";

/** For each option, its values, or the schema of its own options. */
export interface Schema {
  [name: string]: readonly unknown[] | Schema | "function";
}

export const MEMBER_SCHEMA: Schema = {
  cache: ["value", "getter", "slot"],
  configurable: [true, false],
  enumerable: [true, false],
  writable: [true, false],
  resettable: [true, false],
  retry: [true, false],
};

export const PLUGIN_SCHEMA: Schema = {
  ...MEMBER_SCHEMA,
  objects: MEMBER_SCHEMA,
  classes: MEMBER_SCHEMA,
  helpers: ["inline", "import"],
};

/** Fills in the options for one kind of member: its own, then the general ones, then the defaults. */
export function resolveOptions(options: Options, kind: Kind): Required<MemberOptions> {
  const own = options[kind] ?? {};
  return {
    cache: own.cache ?? options.cache ?? "value",
    configurable: own.configurable ?? options.configurable ?? true,
    enumerable: own.enumerable ?? options.enumerable ?? kind === "objects",
    writable: own.writable ?? options.writable ?? true,
    resettable: own.resettable ?? options.resettable ?? false,
    retry: own.retry ?? options.retry ?? false,
  };
}

export function validateOptions(options: object, schema: Schema, prefix = ""): void {
  for (const [name, value] of Object.entries(options) as [string, unknown][]) {
    const names = Object.keys(schema);
    if (!names.includes(name)) {
      refuse(
        `Unknown option "${prefix}${name}". Did you mean "${prefix}${nearest(name, names)}"? Allowed: ${names.join(", ")}.`,
      );
    }
    if (value === undefined) continue;

    const allowed = schema[name];
    const expect = (what: string): never => refuse(`Option "${prefix}${name}" must be ${what}, not ${show(value)}.`);
    if (allowed === "function") {
      if (typeof value !== "function") expect("a function");
    } else if (Array.isArray(allowed)) {
      if (!allowed.includes(value)) expect(allowed.map(show).join(" or "));
    } else if (typeof value !== "object" || value === null || Array.isArray(value)) {
      expect(`an object with any of ${Object.keys(allowed).join(", ")}`);
    } else {
      validateOptions(value, allowed as Schema, `${prefix}${name}.`);
    }
  }
}

function refuse(message: string): never {
  throw new TypeError(`lazy-properties: ${message}`);
}

function show(value: unknown): string {
  if (typeof value === "string") return `"${value}"`;
  if (Array.isArray(value)) return "an array";
  return Object(value) === value ? `a value of type ${typeof value}` : String(value);
}

function nearest(name: string, names: readonly string[]): string {
  return names.reduce((best, other) => (editDistance(name, other) < editDistance(name, best) ? other : best));
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(from[i] !== to[j])));
    }
    row = next;
  }
  return row[to.length];
}
