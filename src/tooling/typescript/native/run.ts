// TypeScript 7: the compiler is a native program, so lazy-tsc drives it through its API.

import { spawnSync } from "node:child_process";
import path from "node:path";
import { loadNative } from "./api.js";
import { readCommandLine } from "./commandLine.js";
import { compile } from "./compile.js";
import { Files } from "./files.js";
import { formatReport } from "./report.js";

const EXIT = { success: 0, errorsAndNoOutput: 1, errorsAndOutput: 2 };

/** `manifest` is the path of TypeScript's package.json. Returns the exit code. */
export async function runNative(manifest: string, args: readonly string[]): Promise<number> {
  const native = await loadNative(manifest);
  const files = new Files(native);
  const api = new native.API({ cwd: process.cwd(), fs: files.callbacks() });
  try {
    const config = readCommandLine(api, args);
    if (!config) {
      const tsc = path.join(path.dirname(manifest), "bin", "tsc");
      return spawnSync(process.execPath, [tsc, ...args], { stdio: "inherit" }).status ?? EXIT.errorsAndNoOutput;
    }

    const { options, fileNames, projectReferences } = config;
    // The compiler's own verdict on `noEmitOnError` would count the false errors.
    const program = api.createProgram(fileNames, { ...options, noEmitOnError: false }, { projectReferences });
    const { syntax } = native;
    const { diagnostics, emitSkipped, written } = compile({ syntax, program, config, files: files.virtual });

    const pretty = Boolean(
      options.pretty ?? (!process.env.NO_COLOR && (process.env.FORCE_COLOR || process.stdout.isTTY)),
    );
    process.stdout.write(formatReport(native, api, diagnostics, files.virtual, pretty));
    if (options.listEmittedFiles) for (const fileName of written) process.stdout.write(`TSFILE: ${fileName}\n`);
    if (diagnostics.length === 0) return EXIT.success;
    return emitSkipped ? EXIT.errorsAndNoOutput : EXIT.errorsAndOutput;
  } finally {
    api.close();
    files.close();
  }
}
