// `inspect(object, ...keys)`: reads lazy properties, and reports their descriptors before and after.

import { isInitialized } from "babel-plugin-lazy-properties/runtime";
import { clip, format, isIdentifier, isObject } from "./format.ts";
import type { Reporter } from "./reporter.ts";
import type { CallSite, Descriptor, Observation } from "./reports.ts";

const MAX_TEXT_LENGTH = 160;

interface Found {
  own: boolean;
  descriptor: PropertyDescriptor;
}

export function createInspect(reporter: Reporter, declaredLazy: readonly PropertyKey[]) {
  const callCounts = new Map<string, number>();

  function inspectAt(site: CallSite | undefined, object: unknown, chosenKeys: PropertyKey[]): unknown {
    if (!isObject(object)) throw new TypeError(`inspect() takes an object, not ${format(object)}`);
    const nonKeys = chosenKeys.filter((key) => !["string", "number", "symbol"].includes(typeof key));
    if (nonKeys.length > 0) throw new TypeError(`inspect() takes one object and then keys, not ${format(nonKeys[0])}`);
    const label = site?.label ?? "object";
    const place = `${site?.line}:${site?.column}`;
    const call = (callCounts.get(place) ?? 0) + 1;
    callCounts.set(place, call);

    // Once it has a value, a lazy property can be told from an ordinary one only by its name.
    const isLazy = (key: PropertyKey): boolean => !isInitialized(object, key) || declaredLazy.includes(key);
    const keys = chosenKeys.length > 0 ? chosenKeys : allKeys(object).filter(isLazy);
    if (keys.length === 0) reporter.print("warn", `inspect() found no public lazy property in ${label}.`);

    // All of them before any is read, since one initializer may read another property.
    const unread = keys.map((key) => {
      const found = find(object, key);
      return { key, found, before: describe(found), hadValue: isInitialized(object, key) };
    });
    unread.forEach(({ key, found, before, hadValue }) => {
      const title = clip(isIdentifier(key) ? `${label}.${key}` : `${label}[${format(key)}]`, MAX_TEXT_LENGTH);
      const read = tryRead(object, key);
      const after = describe(find(object, key), found);
      reporter.observe({ id: `${place} ${call} ${title}`, title, line: site?.line, hadValue, before, read, after });
    });
    return object;
  }

  const at =
    (site?: CallSite) =>
    (object: unknown, ...keys: PropertyKey[]) =>
      inspectAt(site, object, keys);
  return Object.assign(at(), { at });
}

function* prototypeChain(object: object): Generator<object> {
  for (let link: object | null = object; link; link = Reflect.getPrototypeOf(link)) yield link;
}

function allKeys(object: object): PropertyKey[] {
  return [...new Set([...prototypeChain(object)].flatMap((link) => Reflect.ownKeys(link)))];
}

function find(object: object, key: PropertyKey): Found | undefined {
  for (const link of prototypeChain(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key);
    if (descriptor) return { own: link === object, descriptor };
  }
}

function tryRead(object: object, key: PropertyKey): Observation["read"] {
  try {
    return { threw: false, text: brief(Reflect.get(object, key)) };
  } catch (error) {
    return { threw: true, text: brief(error) };
  }
}

function describe(found: Found | undefined, earlier?: Found): Descriptor {
  if (!found) return { kind: "no such property", fields: {} };
  const { own, descriptor } = found;
  function accessor(name: "get" | "set"): string {
    if (!descriptor[name]) return "undefined";
    return (earlier?.descriptor[name] ?? descriptor[name]) === descriptor[name] ? "ƒ" : "another ƒ";
  }

  const isData = "value" in descriptor;
  return {
    kind: `${own ? "own" : "inherited"} ${isData ? "data" : "accessor"}`,
    fields: {
      ...(isData
        ? { value: outline(descriptor.value), writable: String(descriptor.writable) }
        : { get: accessor("get"), set: accessor("set") }),
      enumerable: String(descriptor.enumerable),
      configurable: String(descriptor.configurable),
    },
  };
}

/** The read shows an object's content, so the descriptor need not. */
function outline(value: unknown): string {
  if (typeof value === "function") return "ƒ";
  return isObject(value) ? "{…}" : brief(value);
}

function brief(value: unknown): string {
  return clip(format(value), MAX_TEXT_LENGTH);
}
