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

const volarPlugin = createLanguageServicePlugin((_, { project }) => {
  const language = languages.get(project)!;
  return { languagePlugins: [language.plugin], setup: (volar) => language.attach(volar) };
});

const plugin: ts.server.PluginModuleFactory = (modules) => {
  const { typescript } = modules;
  const volar = volarPlugin(modules);
  return {
    ...volar,
    create(info) {
      const { project, languageService: service } = info;
      // The project was reloaded, and has our service already.
      if (languages.has(project)) return service;
      const language = new LazyLanguage(typescript);
      languages.set(project, language);

      const guarded = { ...service, ...guardedEditMethods(service, language) };
      const mapped = volar.create({ ...info, languageService: guarded });
      // Another plugin built on Volar came first.
      if (mapped === guarded) return service;

      return {
        ...mapped,
        ...diagnosticMethods(typescript, service, language),
        ...syntaxMethods(typescript, service, language),
        ...definitionMethods(mapped, language),
      };
    },
  };
};

export = plugin;
