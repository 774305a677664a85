// TypeScript 7: the compiler is a native program, so lazy-tsc drives it through its API.

import { spawnSync, type StdioOptions } from "node:child_process";
import path from "node:path";
import { loadNative, type Config, type Native } from "./api.js";
import { build, isBuild, readBuild } from "./build.js";
import { readCommandLine } from "./commandLine.js";
import { compile, type Outcome } from "./compile.js";
import { Files } from "./files.js";
import { Report } from "./report.js";

/** `manifest` is the path of TypeScript's package.json. Returns the exit code. */
export async function runNative(manifest: string, args: readonly string[]): Promise<number> {
  const native = await loadNative(manifest);
  const api = new native.API({ cwd: process.cwd() });
  const script = path.join(path.dirname(manifest), "bin", "tsc");
  const tsc = (flags: readonly string[], stdio: StdioOptions = "inherit"): number =>
    spawnSync(process.execPath, [script, ...flags], { stdio }).status ?? 1;

  try {
    if (!isBuild(args)) {
      const config = readCommandLine(api, args);
      if (!config) return tsc(args);
      const report = new Report(native, api, config.options);
      compileAndReport(native, config, report);
      return report.finish();
    }

    const request = readBuild(api, args.slice(1));
    if (!request) return tsc(args);
    // A dry run finds wrong flags, broken or missing projects, and cycles.
    const dryRun = [args[0], "--dry", ...args.slice(1)];
    if (tsc(dryRun, "ignore") !== 0) return tsc(dryRun);
    const report = new Report(native, api, request.commandLine.options);
    build(api, request, (config) => compileAndReport(native, config, report));
    return report.finish();
  } finally {
    api.close();
  }
}

/** In a compiler process of its own, which has cached nothing from before an earlier project wrote its files. */
function compileAndReport(native: Native, config: Config, report: Report): Outcome {
  const files = new Files(native);
  const api = files.open();
  try {
    const { options, fileNames, projectReferences } = config;
    // The compiler's own verdict on `noEmitOnError` would count the false errors.
    const program = api.createProgram(fileNames, { ...options, noEmitOnError: false }, { projectReferences });
    const outcome = compile({ native, program, config, files: files.lazy });
    report.add(outcome, files.lazy, config.options);
    return outcome;
  } finally {
    api.close();
    files.close();
  }
}
