export { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { describe, test } from "vitest";

export const describeEach = (rows, body) => describe.each(rows)("%s", body);
export const retriedTest = (name, body) => test(name, { retry: 1 }, body);
