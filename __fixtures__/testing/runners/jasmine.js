export { expect } from "expect";
import { mock } from "node:test";

export const { afterAll, afterEach, beforeAll, beforeEach } = globalThis;
export const describe = Object.assign((...args) => globalThis.describe(...args), { skip: xdescribe });
export const test = Object.assign((...args) => it(...args), { skip: xit });
export const fn = () => mock.fn();
export const clearsMocks = false;
export const describeEach = (rows, body) => rows.forEach((row) => describe(row, () => body(row)));
export const retriedTest = undefined;
