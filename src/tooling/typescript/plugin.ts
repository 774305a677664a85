// `babel-plugin-lazy-properties/typescript`: the language-service plugin. Volar shows the service
// the virtual text, and maps most requests and answers; editor/ does the others.

import { createLanguageServicePlugin } from "@volar/typescript/lib/quickstart/createLanguageServicePlugin.js";
import type * as ts from "typescript";
import { definitionMethods } from "./editor/definitions.js";
import { diagnosticMethods } from "./editor/diagnostics.js";
import { guardedEditMethods } from "./editor/edits.js";
import { LazyLanguage } from "./editor/language.js";
import { syntaxMethods } from "./editor/syntax.js";

const languages = new WeakMap<ts.server.Project, LazyLanguage>();

const volarPlugin = createLanguageServicePlugin((typescript, { project }) => {
  const language = languages.get(project) ?? new LazyLanguage(typescript);
  languages.set(project, language);
  return { languagePlugins: [language.plugin], setup: (volar) => language.attach(volar) };
});

const plugin: ts.server.PluginModuleFactory = (modules) => {
  const { typescript } = modules;
  const volar = volarPlugin(modules);
  return {
    ...volar,
    create(info) {
      const mapped = volar.create(info);
      const language = languages.get(info.project);
      // Either the project was reloaded and has our service already, or another plugin built on Volar came first.
      if (mapped === info.languageService || !language) return mapped;

      return Object.assign(mapped, {
        ...diagnosticMethods(typescript, info.languageService, language),
        ...syntaxMethods(typescript, info.languageService, language),
        ...definitionMethods(mapped, language),
        ...guardedEditMethods(mapped, language),
      });
    },
  };
};

export = plugin;
