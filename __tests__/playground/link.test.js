import { deflateSync } from "node:zlib";
import fc from "fast-check";
import { decodeLink, encodeLink } from "../../playground/src/link.ts";
import { DEFAULT_SETTINGS } from "../../playground/src/settings.ts";
import { anySettings } from "./arbitraries.js";
import frozenLinks from "./frozen-links.json";

const experiment = (source) => ({ source, language: "javascript", settings: DEFAULT_SETTINGS });

/** A link written as docs/playground.md describes it. */
const version1 = (json) => `#v1.${deflateSync(json).toString("base64url")}`;
const version1With = (fields) =>
  version1(JSON.stringify({ source: "", language: "javascript", ...DEFAULT_SETTINGS, ...fields }));

// People hold such links. Add samples for each new version, and never change or remove a fragment.
describe("frozen links", () => {
  test.each(frozenLinks)("$about", async ({ fragment, opensAs }) => {
    expect(await decodeLink(fragment)).toEqual(opensAs);
  });

  test("cover the version that is written today", async () => {
    const versionOf = (fragment) => fragment.split(".")[0];
    expect(frozenLinks.map(({ fragment }) => versionOf(fragment))).toContain(
      versionOf(await encodeLink(experiment(""))),
    );
  });

  test("may hold 50,000 characters of any kind", async () => {
    const source = "\0".repeat(50_000);
    expect((await decodeLink(version1With({ source }))).source).toBe(source);
  });
});

test("a link holds any source and settings, in characters that need no escaping", async () => {
  const source = fc.oneof(fc.string({ unit: "binary" }), fc.constant("\ufeff lone \ud800\r\n"));
  const language = fc.constantFrom("javascript", "typescript");
  await fc.assert(
    fc.asyncProperty(fc.record({ source, language, settings: anySettings }), async (original) => {
      const fragment = await encodeLink(original);
      expect(fragment).toMatch(/^#v2\.[\w-]+$/);
      expect(await decodeLink(fragment)).toEqual(original);
    }),
  );
});

describe("a damaged link is refused", () => {
  const { fragment } = frozenLinks[0];

  test("wherever it is cut", async () => {
    for (let length = 1; length < fragment.length; length++) {
      await expect(decodeLink(fragment.slice(0, length))).rejects.toThrow("damaged");
    }
  });

  test.each([
    ["a changed character", fragment.slice(0, 60) + (fragment[60] === "A" ? "B" : "A") + fragment.slice(61)],
    ["no version", "#section"],
    ["not base64", "#v1.%%%"],
    ["not JSON", version1("{")],
    ["not an object", version1("null")],
    ["a source that is no string", version1With({ source: 1 })],
    ["an unknown language", version1With({ language: "flow" })],
    ["a missing option", version1With({ classes: { cache: "value" } })],
    ["a wrong value", version1With({ helpers: "cdn" })],
    ["version 1's data under version 2", fragment.replace("#v1", "#v2")],
  ])("with %s", async (_, damaged) => {
    await expect(decodeLink(damaged)).rejects.toThrow("damaged");
  });
});

test("a link from a later version says so", async () => {
  await expect(decodeLink("#v999.abc")).rejects.toThrow("newer version");
});

test("an oversized source is refused both ways, with the limit named", async () => {
  const limit = "limit of 50,000 characters";
  await expect(encodeLink(experiment("x".repeat(50_001)))).rejects.toThrow(limit);
  await expect(decodeLink(version1With({ source: "x".repeat(50_001) }))).rejects.toThrow(limit);
  // Not even JSON, so only the count of unpacked bytes can refuse it this way.
  await expect(decodeLink(version1(Buffer.alloc(5_000_000)))).rejects.toThrow(limit);
});
