export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "@jest/globals";
import { afterAll, beforeAll, describe, jest, test } from "@jest/globals";

export const fn = () => jest.fn();
export const clearsMocks = false;
export const describeEach = (rows, body) => describe.each(rows)("%s", body);

export function retriedTest(name, body) {
  beforeAll(() => void jest.retryTimes(1));
  afterAll(() => void jest.retryTimes(0));
  test(name, body);
}
