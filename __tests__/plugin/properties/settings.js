// CI makes a quick run from a fixed seed. `npm run test:long` makes a hundred times as many from a
// random one; a failure prints its seed, which SEED=… repeats.

const isLong = process.env.npm_lifecycle_event === "test:long";

function settings(quickRuns) {
  const seed = process.env.SEED ?? (isLong ? Date.now() : 2018);
  return { seed: Number(seed), numRuns: quickRuns * (isLong ? 100 : 1) };
}

module.exports = { settings };
