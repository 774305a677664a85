// Finds the <script> blocks of a .vue or .svelte file, without the framework's compiler.

export interface ScriptBlock {
  /** The offsets of the text between the tags. */
  start: number;
  end: number;
  lang: "js" | "jsx" | "ts" | "tsx";
}

/** A tag opens a line or follows another. An attribute may hold a `>`, as in `generic="T extends List<U>"`. */
const COMMENT_OR_SCRIPT =
  /<!--[^]*?-->|(<script(?<=(?:^|>)\s*<script)(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*(?<!\/)>)([^]*?)<\/script\s*>/gm;

export function isComponent(filename: string): boolean {
  return /\.(?:vue|svelte)$/.test(filename);
}

export function scriptBlocksOf(source: string): ScriptBlock[] {
  return Array.from(source.matchAll(COMMENT_OR_SCRIPT)).flatMap(({ 1: tag, 2: script, index }) => {
    if (!tag) return [];
    const start = index + tag.length;
    const lang = /\slang\s*=\s*["']?([jt]sx?)\b/.exec(tag.replace(/\btypescript\b/, "ts"))?.[1] ?? "js";
    return { start, end: start + script.length, lang: lang as ScriptBlock["lang"] };
  });
}
