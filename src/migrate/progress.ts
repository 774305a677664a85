/** Yields the files, and once a second says on standard error how far it has come. A short run says nothing. */
export function* withProgress(files: readonly string[]): Generator<string> {
  const { stderr } = process;
  let shownAt = performance.now();
  for (const [done, file] of files.entries()) {
    if (performance.now() - shownAt >= 1000) {
      stderr.write(`Read ${done} of ${files.length} files${stderr.isTTY ? "\r" : "\n"}`);
      shownAt = performance.now();
    }
    yield file;
  }
  if (stderr.isTTY) stderr.clearLine(0);
}
