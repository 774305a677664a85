// Changes to a text, as data: they are both applied and shown.

export interface Range {
  start: number;
  end: number;
}

/** Edits may overlap. What goes is the union of their ranges, and each `text` stands at its `start`. */
export interface Edit extends Range {
  text: string;
}

/** `offset` is where `text` starts in the text that the edits refer to. */
export async function applyEdits(text: string, edits: readonly Edit[], offset = 0): Promise<string> {
  // It is an ES module, and `require` of one draws a warning from Node 22.12.
  const { MagicString } = await import("magic-string");
  const result = new MagicString(text, { offset: -offset });
  // In order, because magic-string searches for each position from the last one.
  const sorted = edits.toSorted((a, b) => a.start - b.start);
  for (const { start, end } of sorted) result.remove(start, end);
  for (const edit of sorted) result.appendLeft(edit.start, edit.text);
  return result.toString();
}

/** The spaces and tabs that stand directly before `offset`. */
export function spaceBefore(text: string, offset: number): string {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return text.slice(start, offset);
}

export function startsLine(text: string, offset: number): boolean {
  return /^[\n\r\uFEFF]?$/.test(text.charAt(offset - spaceBefore(text, offset).length - 1));
}

/** What a sticky pattern matches at `offset`, or nothing. */
export function matchAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0] ?? "";
}
