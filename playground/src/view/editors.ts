import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { bracketMatching, syntaxHighlighting, syntaxTree } from "@codemirror/language";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { Compartment, EditorState, Transaction, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, lineNumbers, MatchDecorator } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Problem } from "../compiler/compile.ts";
import type { Experiment } from "../settings.ts";

const GRAMMARS = { javascript: javascript(), typescript: javascript({ typescript: true }) };

/** CodeMirror's grammar does not know the keyword. A guess is enough for colour. */
const lazyKeywords = new MatchDecorator({
  regexp: /(?<![\p{L}\d_$.#])lazy(?= +(?!(?:in|of|instanceof|as|from) )[\p{L}\d_$#["'])/gu,
  decoration: (_match, view, position) =>
    /Comment|String|RegExp/.test(syntaxTree(view.state).resolveInner(position, 1).name)
      ? null
      : Decoration.mark({ class: "tok-lazy" }),
});

function basics(label: string): Extension {
  return [
    lineNumbers(),
    syntaxHighlighting(classHighlighter),
    EditorView.contentAttributes.of({ "aria-label": label, tabindex: "0" }),
  ];
}

/** Tab is left to the browser, so that the keyboard is never trapped. */
export class SourceEditor {
  readonly #view: EditorView;
  readonly #grammar = new Compartment();

  constructor(parent: HTMLElement, onEdit: (source: string) => void) {
    this.#view = new EditorView({
      parent,
      extensions: [
        basics("Source"),
        this.#grammar.of([]),
        EditorView.lineWrapping,
        history(),
        bracketMatching(),
        // Mod-Enter runs the program.
        keymap.of([...defaultKeymap.filter(({ key }) => key !== "Mod-Enter"), ...historyKeymap]),
        EditorView.decorations.of((view) => lazyKeywords.createDeco(view)),
        EditorView.updateListener.of(({ docChanged, transactions, state }) => {
          if (docChanged && !transactions.some((change) => change.isUserEvent("load"))) onEdit(state.doc.toString());
        }),
      ],
    });
  }

  /** A new source can be undone, so that choosing an example loses nothing. */
  show({ source, language }: Experiment): void {
    const { state } = this.#view;
    if (this.#grammar.get(state) !== GRAMMARS[language]) {
      this.#view.dispatch({ effects: this.#grammar.reconfigure(GRAMMARS[language]) });
    }
    if (state.doc.eq(state.toText(source))) return;
    this.#view.dispatch({
      changes: { from: 0, to: state.doc.length, insert: source },
      selection: { anchor: 0 },
      scrollIntoView: true,
      userEvent: "load",
      annotations: [Transaction.addToHistory.of(state.doc.length > 0), isolateHistory.of("full")],
    });
  }

  mark(problem: Problem | undefined): void {
    const { state } = this.#view;
    const diagnostics: Diagnostic[] = [];
    if (problem?.location) {
      const line = state.doc.line(Math.min(problem.location.line, state.doc.lines));
      const from = Math.min(line.from + problem.location.column, line.to);
      const to = Math.max(state.wordAt(from)?.to ?? 0, Math.min(from + 1, line.to));
      diagnostics.push({ from, to, severity: "error", message: problem.message });
    }
    this.#view.dispatch(setDiagnostics(state, diagnostics));
  }
}

export class OutputViewer {
  readonly #view: EditorView;

  constructor(parent: HTMLElement) {
    this.#view = new EditorView({
      parent,
      extensions: [basics("Output"), GRAMMARS.javascript, EditorState.readOnly.of(true)],
    });
  }

  show(code: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: code } });
  }
}
