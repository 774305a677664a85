import { inAnyDialect } from "../syntax/dialects.js";
import { analyze, mayHaveLazyMembers, parserOptionsFor } from "../syntax/index.js";
import { isMisuse, isUnrelatedToLazy } from "../syntax/source.js";

/** Whether a file uses the keyword, rightly or wrongly, and so is beyond other tools' parsers. Look-alikes do not count. */
export function hasKeyword(code: string, filename: string): boolean {
  if (!mayHaveLazyMembers(code)) return false;
  try {
    const { members, file } = inAnyDialect([parserOptionsFor(filename)], (dialect) => analyze(code, dialect));
    return members.length > 0 || Boolean(file.errors?.some(isMisuse));
  } catch (error) {
    return !isUnrelatedToLazy(error);
  }
}
