// Runs `lazy-properties adopt` over each package in some node_modules folders, and compiles what it would write.
// It changes no file. The diffs and reasons go to standard output, and the counts to standard error.
//
//   npm run build && node scripts/sweep-adopt.mjs [--unsafe] [node_modules…] > sweep.txt

import fs from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { adopt } from "../lib/cjs/migrate/adopt/index.js";
import { applyEdits } from "../lib/cjs/migrate/edits.js";
import { findFiles } from "../lib/cjs/migrate/findFiles.js";
import { carryOut } from "../lib/cjs/migrate/plan.js";
import { lower } from "../lib/cjs/lower/index.js";

const { values, positionals } = parseArgs({ options: { unsafe: { type: "boolean" } }, allowPositionals: true });

function packagesIn(folder) {
  return fs.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const full = path.join(folder, entry.name);
    if (!entry.isDirectory()) return [];
    if (entry.name.startsWith("@")) return packagesIn(full);
    return fs.existsSync(path.join(full, "package.json")) ? [full] : [];
  });
}

const totals = { packages: 0, files: 0, megabytes: 0, converted: 0, changedFiles: 0, failures: 0 };
for (const folder of (positionals.length > 0 ? positionals : ["node_modules"]).flatMap(packagesIn)) {
  const files = findFiles([folder]);
  const plan = adopt(files, { unsafe: Boolean(values.unsafe), via: [] });
  const notes = Object.entries(plan.notes).filter(([, lines]) => lines.length > 0);
  // A file that a package ships and that does not parse is counted under its heading, and is no failure of ours.
  const hasNews = plan.changes.length + notes.length > 0;
  if (hasNews && !(await carryOut({ ...plan, isIncomplete: false }, false))) totals.failures++;

  for (const { name, text, edits } of plan.changes) {
    try {
      lower(await applyEdits(text, edits), name);
    } catch (error) {
      totals.failures++;
      console.error(error.message);
    }
  }
  totals.packages++;
  totals.files += files.length;
  totals.megabytes += files.reduce((sum, file) => sum + fs.statSync(file).size / 1e6, 0);
  totals.converted += parseInt(plan.summary);
  totals.changedFiles += plan.changes.length;
  for (const [heading, lines] of notes) totals[heading] = (totals[heading] ?? 0) + lines.length;
}
console.error(totals);
process.exitCode = totals.failures > 0 ? 1 : 0;
