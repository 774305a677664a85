// Prettier's own printer, plus the word `lazy` in object literals. The parser has seen to classes.

import type { Printer, util } from "prettier";
import { rangeOf } from "../maskedTree.js";
import { requirePeer } from "../../host/requirePeer.js";
import type { Node } from "./parser.js";

const PREFIX = "lazy ";

type CommentHandler = (context: { comment: Node; enclosingNode?: Node; text: string }) => boolean;

export function wrapPrinter(stock: Printer<Node>): Printer<Node> {
  const handlers = stock.handleComments as unknown as Record<"ownLine" | "endOfLine" | "remaining", CommentHandler>;
  return {
    ...stock,

    print(path, options, print, args) {
      const { lazy, accessibility } = path.node;
      if (!lazy || accessibility) return stock.print(path, options, print, args);

      // Under `prettier-ignore` no child is printed: the source is copied, with the word in it.
      let copied = true;
      const printChild: typeof print = (...selection) => {
        copied = false;
        return print(...selection);
      };
      // No line breaks after a key that is short compared to `tabWidth`, and the word makes it longer.
      const doc = stock.print(path, { ...options, tabWidth: options.tabWidth - PREFIX.length }, printChild, args);
      return copied ? doc : [PREFIX, doc];
    },

    handleComments: {
      ...handlers,
      ownLine: keepHeadOnOneLine(handlers.ownLine),
      endOfLine: keepHeadOnOneLine(handlers.endOfLine),
      remaining: keepHeadOnOneLine(handlers.remaining),
    },
  };
}

/**
 * Prettier would move the comment in `static // why ⏎ lazy key` up to the key, and so break the line
 * after `lazy`. Such a comment goes before the member instead.
 */
function keepHeadOnOneLine(stockHandler: CommentHandler): CommentHandler {
  return (context) => {
    const { comment, enclosingNode: member, text } = context;
    const breaksHead = member?.lazy && text.slice(rangeOf(comment)[0], rangeOf(member.key!)[0]).includes("\n");
    if (!breaksHead) return stockHandler(context);
    requirePeer<{ util: typeof util }>("prettier", "prettier").util.addLeadingComment(member, comment);
    return true;
  };
}
