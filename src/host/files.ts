// Questions about a file that several tools ask.

import { statSync } from "node:fs";

export function isTypeScript(filename: string): boolean {
  return /\.(?:[cm]?ts|tsx)$/.test(filename);
}

export function isFile(filename: string): boolean {
  try {
    return statSync(filename).isFile();
  } catch {
    return false;
  }
}
