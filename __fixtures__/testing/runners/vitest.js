export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { describe, test, vi } from "vitest";
import manifest from "vitest/package.json";

export const fn = () => vi.fn();
export const clearsMocks = parseInt(manifest.version) >= 5;
export const describeEach = (rows, body) => describe.each(rows)("%s", body);
export const retriedTest = (name, body) => test(name, { retry: 1 }, body);
