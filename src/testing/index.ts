// `babel-plugin-lazy-properties/testing`: RSpec's `let` for Jest, Vitest, Mocha and node:test.

export { cleanUp, clear, eager, given, subject } from "./given.js";
export { useRunner } from "./runners/index.js";
export type { Given } from "./given.js";
