// The positions of the es-discuss thread, as the descriptors that their options give.

const { evaluate } = require("../support/compile");

const aFunction = expect.any(Function);
const accessor = (set, enumerable, configurable) => ({ get: aFunction, set, enumerable, configurable });
const data = (writable, enumerable, configurable) => ({ value: 1, writable, enumerable, configurable });

// [before, after] for the literal, the instance's own property, and the class's prototype.
const POSITIONS = [
  {
    name: "the opening post",
    options: {},
    literal: [accessor(aFunction, true, true), data(true, true, true)],
    instance: [undefined, data(true, false, true)],
    prototype: accessor(aFunction, false, true),
  },
  {
    name: "its later desugaring",
    options: { writable: false, classes: { configurable: false } },
    literal: [accessor(undefined, true, true), data(false, true, true)],
    instance: [undefined, data(false, false, false)],
    prototype: accessor(undefined, false, true),
  },
  {
    name: "a getter, fixed for good",
    options: { cache: "getter", writable: false, configurable: false },
    literal: [accessor(undefined, true, true), accessor(undefined, true, false)],
    instance: [undefined, accessor(undefined, false, false)],
    prototype: accessor(undefined, false, true),
  },
  {
    name: "a getter that keeps its attributes",
    options: { cache: "getter", writable: false },
    literal: [accessor(undefined, true, true), accessor(undefined, true, true)],
    instance: [undefined, accessor(undefined, false, true)],
    prototype: accessor(undefined, false, true),
  },
  {
    name: "a descriptor that never changes",
    options: { cache: "slot", writable: false, configurable: false },
    literal: [accessor(undefined, true, false), accessor(undefined, true, false)],
    instance: [undefined, undefined],
    prototype: accessor(undefined, false, false),
  },
];

const descriptorOf = (object) => Object.getOwnPropertyDescriptor(object, "x");

function beforeAndAfter(object) {
  const before = descriptorOf(object);
  expect(object.x).toBe(1);
  return [before, descriptorOf(object)];
}

describe.each(POSITIONS)("$name", ({ options, literal, instance, prototype }) => {
  test("in an object literal", () => {
    expect(beforeAndAfter(evaluate("return { lazy x: 1 };", { options }))).toEqual(literal);
  });

  test("in a class", () => {
    const Class = evaluate("return class { lazy x = 1; };", { options });
    expect(descriptorOf(Class.prototype)).toEqual(prototype);
    expect(beforeAndAfter(new Class())).toEqual(instance);
    expect(descriptorOf(Class.prototype)).toEqual(prototype);
  });

  test("a setter beside the getter form stays", () => {
    const object = evaluate("return { lazy x() { return 1; }, set x(value) {} };", { options });
    const [before, after] = beforeAndAfter(object);
    expect(before.set).toEqual(aFunction);
    expect(after.set).toBe(before.set);
  });
});
