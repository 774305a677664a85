// `"use lazy"`, the getter form in standard syntax. Any parser reads it, so it needs none of ours.

export const DIRECTIVE = "use lazy";

/** As with `"use strict"`, an escape makes the words an ordinary string, so only this text can be the directive. */
const QUOTED = /["']use lazy["']/;

/** A quick test without parsing. `false` is certain; `true` is not. */
export function mayHaveDirective(code: string): boolean {
  return code.includes(DIRECTIVE) && QUOTED.test(code);
}
