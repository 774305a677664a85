// A link's fragment: `#v<version>.<base64url of zlib-compressed JSON>`.
//
// A link made by a released version must open in every later one. So a version's reader is never changed
// to follow the plugin: when `Experiment` changes, add a version, make the older readers convert, and add
// a sample to __tests__/playground/frozen-links.json.

import { MAX_SOURCE_LENGTH, SOURCE_TOO_LONG } from "./limits.ts";
import type { Experiment } from "./settings.ts";

const VERSION = 2;
const READERS: Record<number, (json: unknown) => Experiment> = { 1: readVersion1, 2: readVersion2 };

/** JSON takes at most six bytes for a character. */
const MAX_JSON_BYTES = MAX_SOURCE_LENGTH * 6 + 1_000;

const DAMAGED = "It is damaged, or was cut short when it was copied.";

/** Its message is for the user. */
class LinkError extends Error {}

export async function encodeLink({ source, language, settings }: Experiment): Promise<string> {
  if (source.length > MAX_SOURCE_LENGTH) throw new LinkError(SOURCE_TOO_LONG);
  const json = JSON.stringify({ source, language, ...settings });
  const compressed = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  return `#v${VERSION}.${toBase64Url(new Uint8Array(await new Response(compressed).arrayBuffer()))}`;
}

export async function decodeLink(fragment: string): Promise<Experiment> {
  const [, version, payload] = /^#v([1-9]\d*)\.(.*)$/.exec(fragment) ?? [];
  if (!version) throw new LinkError(DAMAGED);
  if (Number(version) > VERSION) throw new LinkError("It was made by a newer version of the playground.");
  try {
    const experiment = READERS[Number(version)](JSON.parse(await inflate(fromBase64Url(payload))));
    if (experiment.source.length > MAX_SOURCE_LENGTH) throw new LinkError(SOURCE_TOO_LONG);
    return experiment;
  } catch (error) {
    throw error instanceof LinkError ? error : new LinkError(DAMAGED, { cause: error });
  }
}

type Fields = Record<string, unknown>;

function readVersion1(json: unknown): Experiment {
  const memberOptions = ({ cache, configurable, enumerable, writable, resettable }: Fields) => ({
    cache: oneOf(cache, "value", "getter", "slot"),
    configurable: oneOf(configurable, true, false),
    enumerable: oneOf(enumerable, true, false),
    writable: oneOf(writable, true, false),
    resettable: oneOf(resettable, true, false),
    retry: false,
  });
  const { source, language, objects, classes, helpers } = json as Fields;
  if (typeof source !== "string") throw new LinkError(DAMAGED);
  return {
    source,
    language: oneOf(language, "javascript", "typescript"),
    settings: {
      objects: memberOptions(objects as Fields),
      classes: memberOptions(classes as Fields),
      helpers: oneOf(helpers, "inline", "import"),
    },
  };
}

/** Version 1, and `retry`. */
function readVersion2(json: unknown): Experiment {
  const experiment = readVersion1(json);
  for (const kind of ["objects", "classes"] as const)
    experiment.settings[kind].retry = oneOf((json as Record<string, Fields>)[kind].retry, true, false);
  return experiment;
}

function oneOf<const Allowed extends unknown[]>(value: unknown, ...allowed: Allowed): Allowed[number] {
  if (!allowed.includes(value)) throw new LinkError(DAMAGED);
  return value;
}

/** Counts as it goes, since a short link can unpack to gigabytes. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).getReader();
  const chunks = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MAX_JSON_BYTES) throw new LinkError(SOURCE_TOO_LONG);
    chunks.push(next.value);
  }
  return new Blob(chunks).text();
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  return btoa(binary).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function fromBase64Url(text: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (char) => char.charCodeAt(0));
}
