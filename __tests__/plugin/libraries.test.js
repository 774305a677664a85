// Lazy objects among the libraries and built-ins that look inside objects. docs/language.md tells the same.

const { inspect } = require("node:util");
const { immerable, produce } = require("immer");
const { computed, reactive, readonly, toRaw } = require("vue");
const { CACHES, evaluate } = require("../support/compile");

function build(cache) {
  const source = `
    const counter = { runs: 0 };
    class Box { n = 1; lazy list = (counter.runs++, [this.n]); }
    return { counter, literal: { n: 1, lazy list: (counter.runs++, [this.n]) }, instance: new Box() };`;
  return evaluate(source, { options: { cache } });
}

const PROXIABLE = CACHES.flatMap((cache) => ["literal", "instance"].map((kind) => [cache, kind])).filter(
  ([cache, kind]) => cache !== "slot" || kind !== "literal",
);

describe.each(PROXIABLE)("cache %s, %s", (cache, kind) => {
  test("Vue's reactive computes once, and tracks writes and changes inside the value", () => {
    const { counter, [kind]: object } = build(cache);
    const state = reactive(object);
    const text = computed(() => state.list.join());
    expect(text.value).toBe("1");
    state.list.push(2);
    expect(text.value).toBe("1,2");
    state.list = [3];
    expect([text.value, toRaw(state).list, counter.runs]).toEqual(["3", [3], 1]);
  });

  test("Vue's readonly computes once", () => {
    const { counter, [kind]: object } = build(cache);
    const state = readonly(object);
    expect([state.list, state.list, counter.runs]).toEqual([[1], [1], 1]);
  });
});

describe.each(CACHES)("cache %s", (cache) => {
  test("Immer reads and changes a literal", () => {
    const { counter, literal } = build(cache);
    const next = produce(literal, (draft) => {
      draft.list.push(2);
      draft.n = 5;
    });
    expect([{ ...next }, literal.list, counter.runs]).toEqual([{ n: 5, list: [1, 2] }, [1], 1]);
  });

  test("Immer assigns a literal's member", () => {
    const { literal } = build(cache);
    expect([produce(literal, (draft) => void (draft.list = [7])).list, literal.list]).toEqual([[7], [1]]);
  });

  test("Immer's copy of an instance computes from the new state", () => {
    const { instance } = build(cache);
    instance[immerable] = true;
    const next = produce(instance, (draft) => void (draft.n = draft.list[0] + 1));
    expect([next.list, instance.list]).toEqual([[2], [1]]);
  });

  test("structuredClone computes enumerable members, and copies no bookkeeping", () => {
    const { literal, instance } = build(cache);
    expect([literal, instance].map((object) => Reflect.ownKeys(structuredClone(object)))).toEqual([
      ["n", "list"],
      ["n"],
    ]);
    expect([...structuredClone(literal).list]).toEqual([1]);
  });

  test("console.log computes nothing, and shows no bookkeeping", () => {
    const { counter, literal, instance } = build(cache);
    expect([inspect(literal), inspect(instance), counter.runs]).toEqual([
      "{ n: 1, list: [Getter/Setter] }",
      "Box { n: 1 }",
      0,
    ]);
    expect([literal.list, instance.list]).toEqual([[1], [1]]);
    expect(inspect(literal)).toBe(cache === "value" ? "{ n: 1, list: [ 1 ] }" : "{ n: 1, list: [Getter/Setter] }");
    expect(inspect(instance)).toBe("Box { n: 1 }");
  });

  test("Jest's toEqual sees the same before and after a read", () => {
    for (const read of [false, true]) {
      const { literal, instance } = build(cache);
      if (read) expect([literal.list, instance.list]).toEqual([[1], [1]]);
      expect(literal).toStrictEqual({ n: 1, list: [1] });
      expect(literal).not.toEqual({ n: 1, list: [2] });
      expect(instance).toEqual({ n: 1 });
      expect(instance).toStrictEqual(new instance.constructor());
    }
  });

  test("a failing toEqual prints its difference", () => {
    expect(() => expect(build(cache).literal).toEqual({ n: 1, list: [2] })).toThrow(/"list"/);
  });
});
