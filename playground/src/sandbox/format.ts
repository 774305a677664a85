// Values as text, much as Node prints them. No getter is called: logging an object must not be its first read.

const MAX_DEPTH = 3;
const MAX_ENTRIES = 50;

export function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** The arguments of `console.log`, with its `%s` and the like filled in. */
export function formatArguments(values: readonly unknown[]): string {
  const texts = values.map((value) => (typeof value === "string" ? value : format(value)));
  if (typeof values[0] !== "string") return texts.join(" ");
  const [template, ...rest] = texts;
  const filled = template.replace(/%[sdifoO]/g, (placeholder) => rest.shift() ?? placeholder);
  return [filled, ...rest].join(" ");
}

export function format(value: unknown, parents: readonly object[] = []): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value}n`;
  if (Object.is(value, -0)) return "-0";
  if (!isObject(value)) return String(value);
  if (parents.includes(value)) return "[Circular]";
  try {
    return formatObject(value, parents);
  } catch {
    // A revoked proxy, say.
    return "[Unprintable]";
  }
}

export function isObject(value: unknown): value is object {
  return Object(value) === value;
}

export function isIdentifier(key: PropertyKey): key is string {
  return typeof key === "string" && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(key);
}

function formatObject(object: object, parents: readonly object[]): string {
  if (typeof object === "function") return `[Function ${nameOf(object) || "(anonymous)"}]`;
  if (object instanceof Error) return `${object.name}: ${object.message}`;
  if (object instanceof RegExp) return String(object);
  if (object instanceof Date) return object.toJSON() ?? "Invalid Date";

  const className = nameOf(dataOf(Object.getPrototypeOf(object) as object | null, "constructor")) || "Object";
  if (parents.length >= MAX_DEPTH) return `[${className}]`;

  const entries = [];
  for (const entry of entriesOf(object, (value) => format(value, [...parents, object]))) {
    entries.push(entries.length < MAX_ENTRIES ? entry : "…");
    if (entries.length > MAX_ENTRIES) break;
  }
  const prefix = className === "Object" || className === "Array" ? "" : `${className} `;
  if (isList(object)) return `${prefix}[${entries.join(", ")}]`;
  return entries.length === 0 ? `${prefix}{}` : `${prefix}{ ${entries.join(", ")} }`;
}

function* entriesOf(object: object, formatChild: (value: unknown) => string): Generator<string> {
  function formatProperty(descriptor: PropertyDescriptor | undefined): string {
    if (!descriptor) return "<empty>";
    if ("value" in descriptor) return formatChild(descriptor.value);
    return `[${[descriptor.get && "Getter", descriptor.set && "Setter"].filter(Boolean).join("/")}]`;
  }

  if (isList(object)) {
    for (let index = 0; index < object.length; index++) {
      yield formatProperty(Object.getOwnPropertyDescriptor(object, index));
    }
    return;
  }
  if (object instanceof Map) for (const [key, value] of object) yield `${formatChild(key)} => ${formatChild(value)}`;
  if (object instanceof Set) for (const value of object) yield formatChild(value);
  for (const key of Reflect.ownKeys(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key);
    if (descriptor?.enumerable) yield `${isIdentifier(key) ? key : format(key)}: ${formatProperty(descriptor)}`;
  }
}

function isList(object: object): object is ArrayLike<unknown> {
  return Array.isArray(object) || (ArrayBuffer.isView(object) && "length" in object);
}

function nameOf(callable: unknown): string {
  const name = dataOf(callable, "name");
  return typeof name === "string" ? name : "";
}

function dataOf(object: unknown, key: string): unknown {
  return isObject(object) ? Object.getOwnPropertyDescriptor(object, key)?.value : undefined;
}
