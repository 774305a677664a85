// Questions about a file that several tools ask.

import { statSync } from "node:fs";

export const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;

export function isDeclarationFile(filename: string): boolean {
  return /\.d\.[cm]?ts$/.test(filename);
}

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
