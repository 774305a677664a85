import fc from "fast-check";
import { MEMBER_SCHEMA, PLUGIN_SCHEMA } from "../../src/options.ts";

// From the plugin's own schema, so that an option or value that a link cannot hold fails the tests.
function anyOf(schema) {
  const fields = Object.entries(schema).map(([name, allowed]) => [
    name,
    Array.isArray(allowed) ? fc.constantFrom(...allowed) : anyOf(allowed),
  ]);
  return fc.record(Object.fromEntries(fields), { noNullPrototype: true });
}

export const anySettings = anyOf(
  Object.fromEntries(Object.entries(PLUGIN_SCHEMA).filter(([name]) => !(name in MEMBER_SCHEMA))),
);
