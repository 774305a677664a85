// Talks to a real tsserver as an editor does. Positions are offsets in the text that is open.

const { fork } = require("node:child_process");
const { once } = require("node:events");

function startServer(project) {
  // TypeScript is linked into the project, so it would look for plugins beside its real folder.
  const flags = ["--useNodeIpc", "--disableAutomaticTypingAcquisition", "--pluginProbeLocations", project.folder];
  const child = fork(project.at("node_modules/typescript/lib/tsserver.js"), flags, { execArgv: [] });
  const closed = once(child, "exit");
  const waiting = new Map();
  const texts = new Map();
  child.on("message", (message) => waiting.get(message.request_seq)?.(message));

  function send(command, args) {
    const seq = waiting.size + 1;
    child.send({ type: "request", seq, command, arguments: args });
    return new Promise((resolve, reject) => {
      waiting.set(seq, ({ success, body, message }) => (success ? resolve(body) : reject(new Error(message))));
    });
  }

  const nameOf = (file) => file.slice(project.folder.length + 1);
  const textOf = (name) => texts.get(name) ?? project.read(name);

  function locationOf(name, offset) {
    const lines = textOf(name).slice(0, offset).split("\n");
    return { line: lines.length, offset: lines.at(-1).length + 1 };
  }

  function offsetOf(name, { line, offset }) {
    const above = textOf(name)
      .split("\n")
      .slice(0, line - 1);
    return above.reduce((sum, text) => sum + text.length + 1, offset - 1);
  }

  /** `marked` is a piece of the file, with `|` at the cursor and perhaps another at the end of a selection. */
  function select(name, marked) {
    const [before, selected, after] = marked.split("|");
    const found = textOf(name).indexOf(marked.replaceAll("|", ""));
    if (found < 0) throw new Error(`${name} has no ${marked}`);
    const start = locationOf(name, found + before.length);
    if (after === undefined) return start;
    const end = locationOf(name, found + before.length + selected.length);
    return { startLine: start.line, startOffset: start.offset, endLine: end.line, endOffset: end.offset };
  }

  const ask = (command, name, marked, more) =>
    send(command, { file: project.at(name), ...(marked && select(name, marked)), ...more });

  return {
    ask,
    nameOf,

    /** Opens a file, or types over all of it. */
    edit(name, text) {
      const file = project.at(name);
      const change = texts.has(name) && { start: locationOf(name, 0), end: locationOf(name, Infinity), newText: text };
      texts.set(name, text);
      return send(
        "updateOpen",
        change
          ? { changedFiles: [{ fileName: file, textChanges: [change] }] }
          : { openFiles: [{ file, fileContent: text }] },
      );
    },

    /** Each as `file(line,column): code`. */
    async errors(name) {
      const all = [...(await ask("syntacticDiagnosticsSync", name)), ...(await ask("semanticDiagnosticsSync", name))];
      return all.map(({ start, code }) => `${name}(${start.line},${start.offset}): ${code}`).sort();
    },

    /** The file's text after the edits. */
    apply(name, edits) {
      return edits
        .map(({ start, end, newText }) => ({ start: offsetOf(name, start), end: offsetOf(name, end), newText }))
        .sort((a, b) => a.start - b.start)
        .reduceRight((text, { start, end, newText }) => text.slice(0, start) + newText + text.slice(end), textOf(name));
    },

    async stop() {
      child.kill();
      await closed;
    },
  };
}

module.exports = { startServer };
