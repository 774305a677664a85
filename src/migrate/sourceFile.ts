// Reads, parses and writes a user's file.

import { isUtf8 } from "node:buffer";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { parseSync, version } from "@babel/core";
import { parse } from "@babel/parser";
import { SCRIPT } from "../host/files.js";
import { parserOptionsFor } from "../syntax/index.js";
import { parseCandidates, type Parsed, type StockParser } from "../syntax/parse.js";
import { isLocatedError, withoutPosition } from "../syntax/source.js";
import { inAnyDialect } from "../syntax/dialects.js";

export interface SourceFile {
  name: string;
  /** With its byte-order mark, if it has one. */
  text: string;
}

/** Throws unless the file is UTF-8: any other encoding would not survive being written back. */
export function readSource(name: string): SourceFile {
  const bytes = fs.readFileSync(name);
  // UTF-16 without a mark is valid UTF-8, with a zero beside each letter.
  if (!isUtf8(bytes) || bytes.subarray(0, 2).includes(0)) throw new Error("It is not UTF-8. Save it as UTF-8.");
  return { name, text: bytes.toString("utf8") };
}

/** The text of a file in any encoding, good enough to search for names in. */
export function readRoughly(name: string): string {
  try {
    return fs.readFileSync(name, "utf8").replaceAll("\0", "");
  } catch {
    return "";
  }
}

/** Whether the whole file is JavaScript or TypeScript, and not a component or page that holds some. */
export function isScript(name: string): boolean {
  // A command, such as bin/cli, has a hashbang in place of an extension.
  if (!path.extname(name)) return /^#!.*\b(?:node|bun)\b/.test(startOf(name));
  return SCRIPT.test(name);
}

/** A file without an extension may as well be a large binary. */
function startOf(name: string): string {
  const buffer = Buffer.alloc(200);
  try {
    const descriptor = fs.openSync(name, "r");
    const length = fs.readSync(descriptor, buffer);
    fs.closeSync(descriptor);
    return buffer.toString("utf8", 0, length);
  } catch {
    return "";
  }
}

/** Babel shows its parser only to a plugin. */
function parserOfHost(): StockParser {
  let parser: unknown;
  const plugin = { parserOverride: (_code: string, _options: object, own: StockParser) => void (parser = own) };
  parseSync("", { configFile: false, babelrc: false, plugins: [plugin] });
  return parser as StockParser;
}

// The host's Babel walks these trees, and Babel 8 would miss parts of one from our own Babel 7 parser.
const IS_BABEL_7 = version.startsWith("7.");
const stockParse: StockParser = IS_BABEL_7 ? parse : parserOfHost();

export function parseSource({ name, text }: SourceFile): Parsed["file"] {
  const options = { ...parserOptionsFor(name), errorRecovery: false, createParenthesizedExpressions: true };
  const withAssert = { ...options, plugins: [...(options.plugins ?? []), "deprecatedImportAssert" as const] };
  // The parser takes a hashbang only at the very start.
  const code = text.replace(/^\uFEFF#!/, " //");
  return inAnyDialect(
    IS_BABEL_7 ? [options, withAssert] : [options],
    (dialect) => parseCandidates(code, dialect, stockParse)?.file ?? stockParse(code, dialect),
  );
}

/**
 * Writes beside the file and then renames, so that it is never half written.
 * The package write-file-atomic would not do: it takes a short write, as on a full disk, for success.
 */
export function writeSource({ name, text }: SourceFile, result: string): void {
  const old = fs.statSync(name);
  // Renaming needs no leave to write to the file.
  fs.accessSync(name, fs.constants.W_OK);
  if (fs.readFileSync(name, "utf8") !== text) throw new Error("It has changed since it was read.");

  const temporary = `${name}.${randomUUID().slice(0, 8)}.tmp`;
  try {
    fs.writeFileSync(temporary, result, { flag: "wx", flush: true, mode: old.mode });
    if (process.getuid?.() === 0) fs.chownSync(temporary, old.uid, old.gid);
    fs.chmodSync(temporary, old.mode);
    fs.renameSync(temporary, name);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Makes the file's folders too, and overwrites nothing. */
export function createSource(name: string, text: string): void {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  const descriptor = fs.openSync(name, "wx");
  try {
    fs.writeFileSync(descriptor, text, { flush: true });
  } catch (error) {
    fs.rmSync(name);
    throw error;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Why a file was not processed, and where. */
export function describeFailure(name: string, error: unknown): string {
  if (!isLocatedError(error)) return `${name}: ${(error as Error).message}`;
  return `${name}:${error.loc.line}:${error.loc.column + 1}: It does not parse: ${withoutPosition(error.message)}`;
}
