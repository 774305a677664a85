export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { describe, test, vi } from "vitest";

export const fn = () => vi.fn();
export const describeEach = (rows, body) => describe.each(rows)("%s", body);
export const retriedTest = (name, body) => test(name, { retry: 1 }, body);
