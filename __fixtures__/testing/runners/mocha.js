export { after as afterAll, afterEach, before as beforeAll, beforeEach, describe, it as test } from "mocha";
export { expect } from "expect";
import { mock } from "node:test";

export const fn = () => mock.fn();
export const clearsMocks = false;
export const describeEach = (rows, body) => rows.forEach((row) => describe(row, () => body(row)));
export const retriedTest = (name, body) => it(name, body).retries(1);
