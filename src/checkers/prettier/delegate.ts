// Prettier uses one plugin for a parser's name, the last in the list. Here that is made to be ours,
// and ours calls the one that would have been used without it.

import type { Parser, ParserOptions, Plugin, SupportLanguage } from "prettier";

type Parsers = Plugin["parsers"];
type ParserEntry = Parser | (() => Parser | Promise<Parser>);

export interface Delegate extends Parser {
  /** Whether `preprocess` may have anything to do. */
  editsText(options: ParserOptions): boolean;
  preprocess(text: string, options: ParserOptions): Promise<string>;
}

function othersIn(options: ParserOptions, ours: Parsers): Plugin[] {
  return (options.plugins as Plugin[]).filter(({ parsers }) => parsers !== ours);
}

/** The parser that `name` would stand for without this plugin. `stock` is Prettier's own. */
export function delegateTo(name: string, stock: Parser, ours: Parsers): Delegate {
  function entryIn(others: Plugin[]): ParserEntry {
    // The first is Prettier itself.
    const rivals = others.filter(({ parsers = {} }) => name in parsers).slice(1);
    return rivals.at(-1)?.parsers?.[name] ?? stock;
  }

  /** Some plugins look for others to call, and must not find us. Some leave notes in `options`, so a copy will not do. */
  async function call<T>(options: ParserOptions, use: (parser: Parser) => T | Promise<T>): Promise<T> {
    const { plugins } = options;
    const others = othersIn(options, ours);
    const entry = entryIn(others);
    const parser = typeof entry === "function" ? await entry() : entry;
    if (parser.astFormat !== stock.astFormat || replacePrinter(others)) {
      throw new Error(
        "Another Prettier plugin has its own printer for this file, which cannot print `lazy`. " +
          "Give each of the two plugins its own files, with `overrides`.",
      );
    }
    options.plugins = others;
    try {
      return await use(parser);
    } finally {
      options.plugins = plugins;
    }
  }

  return {
    ...stock,
    editsText(options) {
      const entry = entryIn(othersIn(options, ours));
      return typeof entry === "function" || entry.preprocess !== undefined;
    },
    preprocess: (text, options) => call(options, (parser) => parser.preprocess?.(text, options) ?? text),
    parse: (text, options) => call(options, (parser): unknown => parser.parse(text, options)),
  };
}

/** After Prettier itself, a list may name `prettier/plugins/estree` again, which has languages and no parsers. */
function replacePrinter(plugins: Plugin[]): boolean {
  const [, ...rivals] = plugins.filter(({ printers = {} }) => "estree" in printers);
  return rivals.some(({ languages, parsers }) => parsers ?? !languages);
}

/** A name for a parser that no later plugin takes from us. */
export function aliasOf(name: string): string {
  return `lazy-${name}`;
}

/** Leads files to those names. */
export function aliasLanguages(languages: readonly SupportLanguage[]): SupportLanguage[] {
  return languages.map((language) => ({ ...language, parsers: [aliasOf(language.parsers[0])] }));
}

/** Goes on as if `name` had been asked for, with this plugin last: printers and other plugins go by the name. */
export function aliasParser(name: string, parser: Parser, ours: Parsers): Parser {
  return {
    ...parser,
    preprocess(text, options) {
      const plugins = options.plugins as Plugin[];
      options.parser = name;
      options.plugins = [...othersIn(options, ours), ...plugins.filter(({ parsers }) => parsers === ours)];
      return parser.preprocess!(text, options);
    },
  };
}
