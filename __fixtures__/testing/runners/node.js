export { after as afterAll, afterEach, before as beforeAll, beforeEach, describe, test } from "node:test";
export { expect } from "expect";
import { describe, mock } from "node:test";

export const fn = () => mock.fn();
export const clearsMocks = false;
export const describeEach = (rows, body) => rows.forEach((row) => describe(row, () => body(row)));
export const retriedTest = undefined;
