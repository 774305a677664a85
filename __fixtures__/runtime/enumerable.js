// Compiled with `enumerable: true`, under each `cache` value.

test("reset keeps an enumerable member in its place, with its setter", () => {
  let runs = 0;
  class A { a = 0; lazy x = ++runs; lazy late; z = 0; }
  class B extends A { lazy x = super.x * 10; }
  const b = Object.assign(new B(), { late: "first" });
  expect(JSON.stringify(b)).toBe('{"a":0,"x":10,"late":"first","z":0}');
  reset(b);
  expect([isInitialized(b, "x"), isInitialized(b, "late")]).toEqual([false, false]);
  b.late = "second";
  expect(JSON.stringify(b)).toBe('{"a":0,"x":20,"late":"second","z":0}');
});

test("reset leaves an eager override of a getter form alone", () => {
  class A { lazy x() { return 1; } }
  const b = new (class extends A { x = "eager"; })();
  reset(b);
  expect(b.x).toBe("eager");
});
