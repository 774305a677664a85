// Compiled with `configurable: false, writable: false, resettable: true`, under each `cache` value.

test("reset refuses what is not configurable, before and after the read", () => {
  class A { lazy x = {}; static lazy x = {}; }
  for (const object of [{ lazy x: {} }, new A(), A]) {
    expect(() => reset(object, "x")).toThrow(/"x".*configurable: false/);
    const value = object.x;
    expect(() => reset(object)).toThrow(/"x".*configurable: false/);
    expect(isInitialized(object, "x")).toBe(true);
    expect(object.x).toBe(value);
  }
});
