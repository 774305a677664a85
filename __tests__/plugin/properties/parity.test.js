// Wherever a hand-written self-replacing getter works, `lazy` works: random programs, run both ways.

const fc = require("fast-check");
const { defineLazy } = require("babel-plugin-lazy-properties/runtime");
const { evaluate } = require("../../support/compile");
const { settings } = require("./settings");

jest.setTimeout(3_600_000);

/** What a hand-written getter or setter leaves in its place. Only an assignment to a literal adds a key. */
function settler(cache, isLiteral) {
  function set(value) {
    settle(this, value, isLiteral ? { enumerable: true } : {});
  }
  function settle(receiver, value, attributes) {
    const kept = cache === "value" ? { value, writable: true } : { get: () => value, set };
    Object.defineProperty(receiver, "x", { ...kept, configurable: true, ...attributes });
    return value;
  }
  return { settle, set };
}

const byHand = (separator, value) =>
  `get x() { return settle(this, ${value}); }${separator} set x(value) { set.call(this, value); }`;
const literal = (member) => `return (id) => ({ n: id, ${member} });`;
const instance = (member) => `class A { ${member} } return (id) => Object.assign(new A(), { n: id });`;

/** For each kind, the source of a function that makes objects: with `lazy`, and by hand. */
const KINDS = {
  literal: [literal("lazy x: compute(this, id)"), literal(byHand(",", "compute(this, id)"))],
  defineLazy: [
    `return (id) => defineLazy({ n: id }, "x", function () { return compute(this, id); }, { cache });`,
    literal(byHand(",", "compute(this, id)")),
  ],
  instance: [instance("lazy x = compute(this);"), instance(byHand("", "compute(this)"))],
};

function harden(value, seen = new Set()) {
  if (Object(value) !== value || seen.has(value)) return;
  seen.add(Object.freeze(value));
  for (const { value: inner, get, set } of Object.values(Object.getOwnPropertyDescriptors(value)))
    for (const next of [inner, get, set]) harden(next, seen);
}

function descriptorOf(object) {
  return object && (Object.getOwnPropertyDescriptor(object, "x") ?? descriptorOf(Object.getPrototypeOf(object)));
}

/** These give a new object. */
const DERIVATIONS = {
  copy: (object) => Object.create(Object.getPrototypeOf(object), Object.getOwnPropertyDescriptors(object)),
  move: (object) => Object.defineProperty({ n: -1 }, "x", descriptorOf(object) ?? { value: "none" }),
  mixIn: (object) => Object.assign(Object.create(DERIVATIONS.move(object)), { m: 0 }),
  proxy: (object) => new Proxy(object, {}),
  inherit: (object) => Object.create(object, { m: { value: 0, writable: true } }),
  spread: (object) => ({ ...object }),
};

const ACTIONS = {
  read: (object) => object.x,
  json: (object) => JSON.stringify(object),
  write: (object, step) => void (object.x = `written in step ${step}`),
  freeze: (object) => void Object.freeze(object),
  seal: (object) => void Object.seal(object),
  preventExtensions: (object) => void Object.preventExtensions(object),
  harden: (object) => harden(object),
};

function createWorld(program) {
  let runs = 0;
  const make = program((receiver, id) => `run ${++runs} of ${id} on ${receiver.n}`);
  const objects = [make(0)];
  const at = (index) => objects[index % objects.length];
  return {
    at,
    perform([name, index], step) {
      let result;
      if (name === "make") objects.push(make(objects.length));
      else if (name in DERIVATIONS) objects.push(DERIVATIONS[name](at(index)));
      else result = ACTIONS[name](at(index), step);
      return { result, runs, keys: objects.map(Object.keys), ownKeys: objects.map(Reflect.ownKeys) };
    },
  };
}

const names = ["make", "read", "read", "read", ...Object.keys(DERIVATIONS), ...Object.keys(ACTIONS)];
const programs = fc.array(fc.tuple(fc.constantFrom(...names), fc.nat(7)), { maxLength: 20, size: "max" });

describe.each(["value", "getter"])("cache: %s", (cache) => {
  test.each(Object.keys(KINDS))("%s does what a hand-written getter does", (kind) => {
    const scope = { cache, defineLazy, ...settler(cache, kind !== "instance") };
    const [lazy, handWritten] = KINDS[kind].map((source) =>
      evaluate(`return (compute) => { ${source} };`, { options: { cache }, scope }),
    );
    const property = fc.property(programs, (steps) => {
      const [ours, oracle] = [lazy, handWritten].map(createWorld);
      for (const [number, step] of steps.entries()) {
        let expected;
        try {
          expected = oracle.perform(step, number);
        } catch (error) {
          // The oracle fails on a locked object, and has no more to say. There, `lazy` still computes once.
          expect(error.name).toBe("TypeError");
          expect(ours.at(step[1]).x).toBe(ours.at(step[1]).x);
          return;
        }
        expect(ours.perform(step, number)).toEqual(expected);
      }
    });
    fc.assert(property, settings(1000));
  });
});
