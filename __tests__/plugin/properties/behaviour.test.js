// Random sequences of operations, on compiled code and on a plain model of the rules.

const fc = require("fast-check");
const { CACHES, evaluate } = require("../../support/compile");
const { settings } = require("./settings");

jest.setTimeout(3_600_000);

// Each kind has a first object, heirs of it, and objects that override the member and read `super.x`.
const KINDS = {
  literal: (member) => `
    const first = { n: 0, ${member(":", "compute(this)")} };
    return {
      first,
      heir: () => Object.assign(Object.create(first), { m: 0 }),
      override: () => ({ __proto__: first, m: 0, ${member(":", "[compute(this), super.x]")} }),
    };`,
  instance: (member) => `
    class A { n = 0; ${member("=", "compute(this)")} }
    class Heir extends A {}
    class Override extends A { ${member("=", "[compute(this), super.x]")}; inherited() { return super.x; } }
    return { first: new A(), heir: () => new Heir(), override: () => new Override() };`,
  static: (member) => `
    class A { static n = 0; static ${member("=", "compute(this)")} }
    return {
      first: A,
      heir: () => class extends A { static m = 0; },
      override: () => class extends A { static m = 0; static ${member("=", "[compute(this), super.x]")} },
    };`,
};
const FORMS = {
  value: (sign, code) => `lazy x ${sign} ${code}`,
  getter: (_, code) => `lazy x() { return ${code}; }`,
};

/** An initializer that counts its runs and names its receiver, or else throws once when told to. */
function createComputer(objects) {
  const computer = {
    runs: 0,
    failNext: false,
    compute(receiver) {
      computer.runs++;
      if (!computer.failNext)
        return computer.runs % 5 === 0 ? undefined : `run ${computer.runs} on ${objects.indexOf(receiver)}`;
      computer.failNext = false;
      throw new RangeError("planned");
    },
  };
  return computer;
}

function createModel(kind, writable) {
  const objects = [];
  const computer = createComputer(objects);
  // An object's `base` and `own` are boxes for the values of the first member and of its override.
  function readBase(object) {
    if (kind !== "instance" && !object.base && objects[0].base) return objects[0].base.value;
    const holder = kind === "static" && !object.base ? objects[0] : object;
    return (holder.base ??= { value: computer.compute(holder) }).value;
  }
  return {
    objects,
    computer,
    add: (role) => objects.push({ role }),
    lock: (object, how) => void Object.assign(object, { locked: true, frozen: object.frozen || how === "freeze" }),
    inherited: readBase,
    read(object) {
      if (object.role !== "override") return readBase(object);
      return (object.own ??= { value: [computer.compute(object), readBase(object)] }).value;
    },
    write(object, value) {
      if (!writable || object.frozen) throw new TypeError();
      object[object.role === "override" ? "own" : "base"] = { value };
    },
  };
}

function createReal(program) {
  const objects = [];
  const computer = createComputer(objects);
  const world = program(computer.compute);
  return {
    objects,
    computer,
    add: (role) => objects.push(role === "first" ? world.first : world[role]()),
    lock: (object, how) => void Object[how](object),
    inherited: (object) => object.inherited(),
    read(object) {
      const keys = Object.keys(object);
      const value = object.x;
      expect(Object.keys(object)).toEqual(keys);
      return value;
    },
    write: (object, value) => void (object.x = value),
  };
}

/** Where a frozen or locked prototype decides, plain JavaScript's rules apply and not the model's. */
function isCovered(kind, { cache }, model, [name, index]) {
  const object = model.objects[index % model.objects.length];
  if (name === "inherited") return kind === "instance" && object.role === "override";
  // A locked heir has no property of its own with which to hide the literal's data property.
  if (kind === "literal" && cache === "value" && object.role === "heir" && object.locked && model.objects[0].base)
    return false;
  return (
    name !== "write" || kind === "instance" || object.role !== "heir" || !(model.objects[0].frozen || object.locked)
  );
}

function perform(world, [name, index, argument]) {
  try {
    if (name === "add") return world.add(argument);
    if (name === "failNext") return (world.computer.failNext = true);
    return { value: world[name](world.objects[index % world.objects.length], argument) };
  } catch (error) {
    if (!/^(?:Type|Range)Error$/.test(error.name)) throw error;
    return error.name;
  }
}

const operation = (name, ...args) => fc.tuple(fc.constant(name), fc.nat(5), fc.constantFrom(...args));
const operations = fc.array(
  fc.oneof(
    { weight: 4, arbitrary: operation("read", null) },
    operation("write", undefined, 0, "written"),
    operation("failNext", null),
    operation("lock", "freeze", "seal", "preventExtensions"),
    operation("add", "heir", "override"),
    operation("inherited", null),
  ),
  { maxLength: 25, size: "max" },
);

const flags = (options, name) =>
  options.flatMap((others) => [true, false].map((value) => ({ ...others, [name]: value })));
const everyOption = ["configurable", "enumerable", "writable", "resettable"].reduce(
  flags,
  CACHES.map((cache) => ({ cache })),
);

describe.each(Object.keys(KINDS))("%s", (kind) => {
  test.each(Object.keys(FORMS))("the %s form follows the model under every option", (form) => {
    for (const options of everyOption) {
      const program = evaluate(`return (compute) => { ${KINDS[kind](FORMS[form])} };`, {
        options: { ...options, helpers: "import" },
      });
      const property = fc.property(fc.constant(options), operations, (_, steps) => {
        const model = createModel(kind, form === "value" && options.writable);
        const real = createReal(program);
        for (const step of [["add", 0, "first"], ...steps]) {
          if (step[0] !== "add" && !isCovered(kind, options, model, step)) continue;
          expect([step, perform(real, step), real.computer.runs]).toEqual([
            step,
            perform(model, step),
            model.computer.runs,
          ]);
        }
      });
      fc.assert(property, settings(25));
    }
  });
});
