// What is measured. Each workload gives the source of a program that times a loop or weighs an object.
// Objects go into a ring, so that the engine cannot optimize them away.

const SITES = 50;
const RING = `const ring = new Array(1024).fill(null);`;

const keys = (count, prefix = "x") => Array.from({ length: count }, (_, index) => `${prefix}${index}`);
const members = (names, n) => names.map((key, index) => [key, `${n} + ${index + 1}`]);
const reads = (names) => names.map((key) => `object.${key}`).join(" + ") || "1";

/** A function that creates `count` objects and reads the members in `read`. */
const createLoop = (source, n, names, read) => `((make) => (count) => {
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const object = (ring[i & 1023] = make(i & 1023));
    sum += ${reads(read)};
  }
  return sum;
})(${source(members(names, n))})`;

const timed = (loop) => `${RING} time(${loop});`;

export const WORKLOADS = {
  "never read": (source, n) => timed(createLoop(source, n, keys(1), [])),

  "first read": (source, n) => timed(createLoop(source, n, keys(1), keys(1))),

  "later read": (source, n) => `
    const make = ${source(members(keys(1), n))};
    const objects = Array.from({ length: 1024 }, (_, i) => make(i));
    for (const object of objects) object.x0;
    time((count) => {
      let sum = 0;
      for (let i = 0; i < count; i++) sum = (sum + objects[i & 1023].x0) | 0;
      return sum;
    });`,

  "bytes, unread": (source, n) => `weigh(${source(members(keys(1), n))});`,

  "bytes, read": (source, n) => `
    const make = ${source(members(keys(1), n))};
    weigh((i) => { const object = make(i); object.x0; return object; });`,

  "4 members": (source, n) => timed(createLoop(source, n, keys(4), keys(4))),

  [`${SITES} sites`]: (source, n) =>
    timed(`((loops) => (count) => loops.reduce((sum, loop) => sum + loop(count / ${SITES}), 0))([
      ${keys(SITES, "site").map((key) => createLoop(source, n, [key], [key]))}
    ])`),

  // Each cell of the stream is read twice, by two walkers. An eager stream would never end.
  stream: (source, n, name) =>
    name !== "eager field" &&
    `const make = ${source([["rest", `make((${n} + 1) & 1023)`]])};
    time((count) => {
      let sum = 0;
      for (let i = 0, behind = make(0), ahead = behind.rest; i < count; i++) {
        ahead = ahead.rest;
        behind = behind.rest;
        sum = (sum + ahead.n + behind.n) | 0;
      }
      return sum;
    });`,
};

/** What a run measures without `--all`. */
export const USUAL_WORKLOADS = ["first read", "later read", `${SITES} sites`, "bytes, unread", "bytes, read"];
