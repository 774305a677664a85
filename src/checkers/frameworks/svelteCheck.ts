#!/usr/bin/env node
// `lazy-svelte-check`: runs the project's svelte-check. It has no plugins, so it is handed copies of
// `typescript` and `svelte/compiler` in which the functions that parse know `lazy`.

import { createRequire } from "node:module";
import type * as ts from "typescript";
import { scriptBlocksOf } from "../../lower/scriptBlocks.js";
import { findCommand, refuse } from "./findCommand.js";
import { createLazyService } from "./languageService.js";
import { maskedParser, virtualFileFor } from "./maskedParser.js";

type Compiler = Record<"preprocess" | "compile", (source: string, ...rest: unknown[]) => unknown>;

const flag = process.argv.find((argument) => /^--(?:tsgo|incremental)/.test(argument));
if (flag) refuse("svelte-check", `${flag} runs a compiler that cannot read \`lazy\`. Leave it out.`);

const command = findCommand("svelte-check");
const load = createRequire(command);

/** The exports of these bundles cannot be assigned. Returns the module as it was. */
function replaceExports<Module>(name: string, changes: (original: Module) => Partial<Module>): Module {
  const original = load(name) as Module;
  load.cache[load.resolve(name)]!.exports = { ...original, ...changes(original) };
  return original;
}

const typescript = replaceExports<typeof ts>("typescript", (api) => ({
  createSourceFile: maskedParser(() => api, api.createSourceFile),
  createLanguageService: (host, registry) => createLazyService(api, host, registry),
}));

replaceExports<Compiler>("svelte/compiler", (svelte) => ({
  preprocess: (source, ...rest) => svelte.preprocess(mask(source), ...rest),
  compile: (source, ...rest) => svelte.compile(mask(source), ...rest),
}));
load(command);

function mask(component: string): string {
  for (const { start, end, lang } of scriptBlocksOf(component)) {
    const file = virtualFileFor(() => typescript, `script.${lang}`, component.slice(start, end));
    if (file) component = component.slice(0, start) + file.masked + component.slice(end);
  }
  return component;
}
