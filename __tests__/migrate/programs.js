// Programs with one hand-written getter each. They are run before and after `adopt`.
//
// `next()` counts its calls. `probe(object)` logs keys, JSON and two reads of `x`; `log(() => …)` logs a result or error.
// `Outside` is a class that `adopt` does not see, and that sets `_x`.

const inClass = (members, rest = "") => `class A { ${members} } probe(new A()); probe(new A()); ${rest}`;
const body = (code, field = "#x;") => inClass(`a = 1; ${field} get x() { ${code} }`);
const GETTER = "get x() { return this._x ??= [next()]; }";
const define = (attributes, target = "this") =>
  `get x() { const value = next(); Object.defineProperty(${target}, "x", { value, ${attributes} }); return value; }`;
const shadow = (attributes) =>
  `function shadow(object, key, value) { Object.defineProperty(object, key, { value, ${attributes} }); return value; }`;
const HIDING = `const assert = (holds) => { if (!holds) throw new Error(); };
  function shadow(o, k, value, hide = false) { assert(k in o); Object.defineProperty(o, k, { value, enumerable: !hide }); return value; }`;

/** Converted by default, and then they log what they logged. */
const SAFE = {
  "??=": body("return this.#x ??= [next()];"),
  "||=": body("return (this.#x ||= { n: next() });"),
  "??= as a statement": body("this.#x ??= new Set([next()]); return this.#x;"),
  "x || (x = …)": body("return this.#x || (this.#x = [next()]);"),
  "x = x ?? …": body("this.#x = this.#x ?? [next()]; return this.#x;"),
  "a conditional": body("return this.#x !== undefined ? this.#x : (this.#x = next() - 1);"),
  "if (!x)": body("if (!this.#x) this.#x = [next()]; return this.#x;"),
  "if (x === null)": body("if (this.#x === null) { const n = next(); this.#x = n * 0; } return this.#x;", "#x = null;"),
  "if (x == null)": body("if (null == this.#x) { this.#x = `${next()}`; } return this.#x;"),
  "a test for both": body("if (this.#x === null || this.#x === void 0) this.#x = !next(); return this.#x;"),
  "typeof, with a null result": body(
    'if (typeof this.#x === "undefined") this.#x = next() ? null : 1; return this.#x;',
  ),
  "an early return": body(
    "if (this.#x) return this.#x; const list = []; list.push(next()); this.#x = list; return list;",
  ),
  "an else": body("if (this.#x) { return this.#x; } else { return this.#x = [next()]; }"),
  branches: body("if (!this.#x) { if (next() % 2) this.#x = [1]; else { this.#x = [2]; } } return this.#x;"),
  "several returns": body("if (this.#x) return this.#x; if (next() % 2) return this.#x = [1]; return this.#x = [2];"),
  "try and catch": body(
    "if (!this.#x) { try { this.#x = [JSON.parse('[')]; } catch { this.#x = [next()]; } } return this.#x;",
  ),
  "a throw, then a value": body(
    "if (!this.#x) { if (next() === 1) throw new RangeError(); this.#x = [1]; } return this.#x;",
  ),
  "a fallback": body("return this.#x ??= [][next()] ?? 0;"),
  "a function that always gives an object": `function make() { if (next() % 2) return [1]; return {}; } ${body("return this.#x ??= make();")}`,
  "a private method": inClass("#x; #make() { return [next()]; } get x() { return this.#x ??= this.#make(); }"),
  "a private getter": inClass("#_y; get #y() { return this.#_y ??= [next()]; } get x() { return this.#y; }"),
  "a field that is not declared": inClass(GETTER),
  "a field that the constructor sets": inClass(`constructor(a = 1) { this.a = a; this._x = null; this.x; } ${GETTER}`),
  "Object.assign with known keys": inClass(`constructor(a = 1) { Object.assign(this, { a }); } ${GETTER}`),
  "a frozen instance": inClass("#x; constructor() { Object.freeze(this); } get x() { return this.#x ??= [next()]; }"),
  "an assignment, which is refused": inClass(
    GETTER,
    '{ const a = new A(); const set = () => { "use strict"; a.x = 1; }; log(set); a.x; log(set); probe(a); }',
  ),
  "an assignment, which is ignored": inClass(GETTER, "{ const a = new A(); a.x = 1; probe(a); a.x = 2; probe(a); }"),
  "a setter that does something else": inClass(
    `${GETTER} set x(v) { this.seen = v; }`,
    "{ const a = new A(); a.x; a.x = 5; probe(a); }",
  ),
  "an override that reads super": inClass(
    GETTER,
    "class B extends A { get x() { return [super.x, next()]; } } probe(new B());",
  ),
  "a base class that reads nothing": `class Base { constructor() { this.a = 1; } } class A extends Base { _x = null; ${GETTER} } probe(new A());`,
  "a field that is not declared, with its base class in the file": `class Base { constructor() { this.x; } } class A extends Base { ${GETTER} } probe(new A());`,
  "a field that is not declared, with a built-in base class": `class A extends Map { ${GETTER} } probe(new A());`,
  "a private field, with a base class from elsewhere": `class A extends Outside { #x; get x() { return this.#x ??= [next()]; } } log(() => new A().x);`,
  "a decorator on an instance method": `const d = () => {}; ${inClass(`@d m() {} ${GETTER}`)}`,
  "an unrelated class with a field of that name": inClass(
    GETTER,
    "class C { m() { return this._x = 1; } } log(() => new C().m());",
  ),
  "a static over a named class, read through a subclass":
    "class A { static _x; static get x() { return A._x ??= [next()]; } } class B extends A {} probe(B); probe(A);",
  "a static over `this`, with no subclass": `class A { static ${GETTER} } probe(A);`,
  "a static over a variable":
    "let x; class A { static get x() { return x ??= [next()]; } } class B extends A {} probe(B); probe(A);",
  "a literal": `probe({ a: 1, _x: null, ${GETTER}, b: 2 });`,
  "a literal with a variable of its own":
    "function make() { let a = 1, x; return { a, get x() { return x ||= [next()]; } }; } probe(make()); probe(make());",
  "a computed key": 'const k = "x"; class A { #x; get [k]() { return this.#x ??= [next()]; } } probe(new A());',
  "defineProperty in a class": inClass(define("")),
  "defineProperty, writable": inClass(define("writable: true, configurable: true")),
  "defineProperty, read back": body('return Object.defineProperty(this, "x", { value: void next() }).x;', ""),
  "defineProperty in a literal": `probe({ a: 1, ${define("")}, b: 2 });`,
  "defineProperty on a named class": `class A { static ${define("", "A")} } class B extends A {} probe(B); probe(A);`,
  "delete and an assignment": "probe({ a: 1, get x() { delete this.x; return this.x = next() - 1; } });",
  "a value, delete and an assignment":
    "probe({ a: 1, get x() { const v = next() - 1; delete this.x; return this.x = v; } });",
  "a private getter with a setter": inClass(
    "#_y; get #y() { return this.#_y ??= [next()]; } set #y(v) { next(); } get x() { this.#y = 1; return this.#y; }",
  ),
  "a literal with a setter": `const o = { ${GETTER}, set x(v) { this.seen = v; } }; o.x; o.x = 5; probe(o);`,
  "an instance as a prototype": inClass(
    GETTER,
    "const a = new A(); probe(Object.create(a)); a.x; probe(Object.create(a));",
  ),
  "a proxy": inClass(GETTER, "const a = new A(); probe(new Proxy(a, {})); probe(a);"),
  "a proxy of a literal": "let x; const o = { get x() { return x ??= [next()]; } }; probe(new Proxy(o, {})); probe(o);",
  "a class that is made twice": `const make = () => class { static ${GETTER} }; probe(make()); probe(make());`,
  "a chain of instances": `class A { constructor(p) { this.p = p; } get x() { return this._x ??= [next(), this.p?.x]; } } probe(new A(new A()));`,
  "a computed delete in an unrelated subclass": inClass(
    GETTER,
    "class Base {} class C extends Base { drop(k) { delete this[k]; } } const mix = (B) => class extends B {};",
  ),
  "a delete of a symbol": `const mark = Symbol(); ${inClass(`${GETTER} drop() { delete this[mark]; }`, "const a = new A(); a.x; a.drop(); probe(a);")}`,
  "a delete of another key, from a constant": `const a = Symbol.for("a"), b = "b"; ${inClass(`${GETTER} drop() { delete this[a]; delete this[b]; }`)}`,
  "a variable that holds an instance of another class": inClass(GETTER, "class B {} const b = new B(); b._x = 1;"),
  "an instance field with the name of a static": `class A { static ${GETTER} } class C extends Map { x = 1; } probe(A);`,
  "a static beside a mixin that it is not given to": `class A { static ${GETTER} } const mix = (B) => class extends B {}; mix(Map); log(() => [A.x, A.x]);`,
  "a static beside an extended class of its name": `{ class A {} class B extends A {} } class A { static ${GETTER} } probe(A);`,
  "a definition on an unrelated class": inClass(
    GETTER,
    'class C {} Object.defineProperty(C.prototype, "x", { value: 1 });',
  ),
  "a test for the own property, and its deletion": inClass(
    define("configurable: true"),
    'const a = new A(), has = () => Object.hasOwn(a, "x"); log(has); a.x; log(has); delete a.x; log(has); probe(a);',
  ),
  "a read in a listener": body('return this.#x ??= [next(), new EventTarget().addEventListener("a", () => this.x)];'),
  "a literal's getter that is replaced from outside": `const o = { ${define("")} }; probe(o); Object.defineProperty(o, "x", { value: 0 }); probe(o);`,
  "a template with an invalid escape": inClass(GETTER, "String.raw`\\1`;"),
  "--via a function that returns nothing":
    shadow("").replace("return value;", "") + body('const v = [next()]; shadow(this, "x", v); return v;', ""),
  "--via a function that is also called on another object":
    shadow("") + body('const v = {}; shadow(v, "n", next()); shadow(this, "x", v); return v;', ""),
  "--via with an argument that hides the key": HIDING + body('return shadow(this, "x", next(), true);', ""),
  "--via": shadow("configurable: true") + body('return shadow(this, "x", next());', ""),
};

/** Converted only if the difference of that name is allowed. Each then logs something else, so the difference is real. */
const UNSAFE = {
  "waiting for a value": [body("return this.#x ??= [, , 5][next()];"), "empty"],
  "a falsy result": [body("return this.#x ||= next() - 1;"), "empty"],
  "an empty string": [body("return this.#x ||= `${['', ''][next()] ?? 'a'}`;"), "empty"],
  "0 ?? …": [body("return this.#x ||= (next() - 1) ?? [];"), "empty"],
  "an undefined result": [body("if (this.#x === undefined) this.#x = [][next()]; return this.#x;"), "empty"],
  "a function that can give nothing": [
    `function make() { if (next() > 1) return []; } ${body("return this.#x ??= make();")}`,
    "empty",
  ],
  "a local `Symbol`": [`const Symbol = () => void next(); ${body("return this.#x ??= Symbol();")}`, "empty"],
  "a var that may not be assigned": [
    body("if (!this.#x) { if (next() > 1) var v = []; this.#x = v; } return this.#x;"),
    "empty",
  ],
  "a static with a subclass": [`class A { static ${GETTER} } class B extends A {} probe(B); probe(A);`, "subclass"],
  "a static with a subclass under another name": [
    `class A { static ${GETTER} } const { C } = { C: A }; class B extends C {} probe(B); probe(A);`,
    "subclass",
  ],
  "a static with a mixin": [
    `class A { static ${GETTER} } const mix = (Base) => class extends Base {}; probe(mix(A)); probe(A);`,
    "subclass",
  ],
  "a static with `extends this`": [
    `class A { static ${GETTER} static extend() { return class extends this {}; } } probe(A.extend()); probe(A);`,
    "subclass",
  ],
  "a static with a compiled subclass": [
    `class A { static ${GETTER} } function B() {} ((sub, base) => Object.setPrototypeOf(sub, base))(B, A); probe(B); probe(A);`,
    "subclass",
  ],
  "a static whose class is in a list": [
    `class A { static ${GETTER} } for (const Base of [A]) probe(class extends Base {}); probe(A);`,
    "subclass",
  ],
  "a static whose class is looked up": [
    `class A { static ${GETTER} } const all = { A }, name = "A"; probe(class extends all[name] {}); probe(A);`,
    "subclass",
  ],
  "a variable that a function's heirs share": [
    "let x; const o = { get x() { return x ??= [next()]; } }, heir = (p) => Object.create(p); probe(heir(o)); probe(o);",
    "prototype",
  ],
  "a variable that a method's heirs share": [
    "let x; const o = { get x() { return x ??= [next()]; }, heir() { return Object.create(this); } }; probe(o.heir()); probe(o);",
    "prototype",
  ],
  "a variable that a moved getter shares": [
    `let x; const o = { get x() { return x ??= [next()]; } }, p = {};
    for (const k in o) Object.defineProperty(p, k, Object.getOwnPropertyDescriptor(o, k)); probe(p); probe(o);`,
    "prototype",
  ],
  "a function that is both given and called": [
    `const f = () => {}; ${body("return this.#x ??= next() > 9 ? f : f();")}`,
    "empty",
  ],
  "re-entry through another object": [
    `let busy; class Child { constructor(p) { if (!busy) { busy = true; p.x; } } } ${body("return this.#x ??= new Child(this);")}`,
    "cycle",
  ],
  "a key with a known end": [
    inClass(
      "get x() { return this.xCache ??= [next()]; }",
      'const a = new A(), k = "x"; a.x; a[`${k}Cache`] = null; probe(a);',
    ),
    "field",
  ],
  "a key that is put together earlier": [
    inClass(GETTER, 'const a = new A(), k = "x", field = "_" + k; a.x; a[field] = null; probe(a);'),
    "field",
  ],
  "Reflect.set on every field": [
    inClass(
      `${GETTER} clear() { for (const k in this) Reflect.set(this, k, null); }`,
      "const a = new A(); a.x; a.clear(); probe(a);",
    ),
    "field",
  ],
  "a copy that is made outside": [
    inClass(GETTER, "const a = new A(); a.x; probe(Object.assign(new A(), a));"),
    "field",
  ],
  "a default in a literal that data is spread into": [
    `probe({ title: null, ...JSON.parse('{"title":1}'), get x() { return this.title ??= "none"; } });`,
    "field",
  ],
  "a delete of a computed key": [
    inClass(
      "#x; get x() { return this.#x ??= [next()]; } drop(k) { delete this[k]; }",
      'const a = new A(); a.x; a.drop("x"); probe(a);',
    ),
    "reflection",
  ],
  "a redefinition with defineProperties": [
    inClass(GETTER, "const a = new A(); a.x; Object.defineProperties(A.prototype, { x: { value: 0 } }); probe(a);"),
    "reflection",
  ],
  "an AggregateError's errors": [
    "class A extends AggregateError { #e; get errors() { return this.#e ??= [1]; } } log(() => new A([2]).errors);",
    "override",
  ],
  "a shared static that reads `this`": [
    "class A { static #x; static get x() { return A.#x ??= [this.name]; } } class B extends A {} probe(B);",
    "subclass",
  ],
  "a variable that heirs share": [
    "let x; const o = { get x() { return x ??= [next()]; } }; probe(Object.create(o)); probe(o);",
    "prototype",
  ],
  "a read in the base constructor": [
    `class Base { constructor() { this.x; } } class A extends Base { _x; ${GETTER} } probe(new A());`,
    "setup",
  ],
  "a read before the constructor clears": [
    inClass(`constructor() { this.init(); this._x = null; } init() { this.x; } ${GETTER}`),
    "setup",
  ],
  "a read in an earlier field": [inClass(`first = this.x; _x; ${GETTER}`), "setup"],
  "re-entry": [
    inClass(
      "#x; #busy; get x() { return this.#x ??= [this.make()]; } make() { if (this.#busy) return 0; this.#busy = true; return this.x; }",
    ),
    "cycle",
  ],
  "a key that is put together": [
    inClass(`${GETTER} clear(key) { this["_" + key] = null; }`, 'const a = new A(); a.x; a.clear("x"); probe(a);'),
    "field",
  ],
  "a loop that clears every field": [
    inClass(
      `${GETTER} clear() { for (const k in this) delete this[k]; }`,
      "const a = new A(); a.x; a.clear(); probe(a);",
    ),
    "field",
  ],
  "such a loop, through a name for `this`": [
    inClass(
      `${GETTER} clear() { const self = this; for (const k in self) delete self[k]; }`,
      "const a = new A(); a.x; a.clear(); probe(a);",
    ),
    "field",
  ],
  "a copy of every field": [
    inClass(`${GETTER} copy() { return Object.assign(new A(), this); }`, "const a = new A(); a.x; probe(a.copy());"),
    "field",
  ],
  "a default for a field that comes from data": [
    `class A { constructor(data) { Object.assign(this, data); } get x() { return this.title ??= "none"; } } probe(new A(JSON.parse('{"title":1}')));`,
    "field",
  ],
  "a default for an inherited property": [
    'class A extends Error { get x() { return this.message ||= "none"; } } probe(new A("given"));',
    "field",
  ],
  "a field that a base class from elsewhere uses": [
    `const Base = Outside; class A extends Base { ${GETTER} } probe(new A());`,
    "field",
  ],
  "a field that the base class of its base class uses": [
    `class Base extends Outside {} class A extends Base { ${GETTER} } probe(new A());`,
    "field",
  ],
  "a class decorator that constructs": [
    `const d = (Class) => probe(new Class()); @d class A { ${GETTER} }`,
    "decorator",
  ],
  "a class decorator that reads a static": [
    "const d = (Class) => probe(Class); let x; @d class A { static get x() { return x ??= [next()]; } }",
    "decorator",
  ],
  "a static method's decorator that constructs": [
    `const d = (_, context) => context.addInitializer(function () { probe(new this()); }); class A { @d static m() {} ${GETTER} }`,
    "decorator",
  ],
  "a variable that another receiver shares": [
    'let x; const o = { get x() { return x ??= [next()]; } }; log(() => Reflect.get(o, "x", {})); probe(o);',
    "prototype",
  ],
  "a literal as a prototype": [
    `function Old() {} Old.prototype = { ${GETTER} }; const o = new Old(); o.x; for (const k in o) if (k === "x") next();`,
    "prototype",
  ],
  "a key that another moves behind": [
    "const o = { get a() { delete this.a; return this.a = 1; }, get x() { delete this.x; return this.x = 2; } }; o.a; probe(o);",
    "key-order",
  ],
  "a setter that a read removes": [
    inClass(`${define("writable: true")} set x(v) {}`, "const a = new A(); a.x; a.x = 7; probe(a);"),
    "setter",
  ],
  "a test for an own property": [
    inClass(GETTER, 'const a = new A(); a.x; log(() => Object.hasOwn(a, "x"));'),
    "reflection",
  ],
  "a delete elsewhere": [inClass(GETTER, "const a = new A(); a.x; delete a.x; probe(a);"), "reflection"],
  "an Error's stack": [
    "class A extends Error { #s; get stack() { return this.#s ??= [1]; } } log(() => typeof new A().stack);",
    "override",
  ],
  "a function's name": [
    "let f; const o = { get x() { return f ??= () => 1; } }; log(() => o.x.name);",
    "function-name",
  ],
  "enumerable in a class": [inClass(define("enumerable: true")), "enumerable"],
  "not enumerable in a literal": [`probe({ ${define("enumerable: false")} });`, "enumerable"],
  "enumerable for heirs": [`const o = { ${define("enumerable: true")} }; probe(Object.create(o));`, "prototype"],
  "a deleted static": ["class A { static get x() { delete this.x; return this.x = next(); } } probe(A);", "enumerable"],
  "a key that moves": ["probe({ get x() { delete this.x; return this.x = next(); }, b: 2 });", "key-order"],
  "a throw after the delete": [
    "probe({ get x() { delete this.x; if (next() === 1) throw new Error(); return this.x = 1; } });",
    "throw",
  ],
  "an early assignment": [inClass(define("writable: true"), "const a = new A(); a.x = 7; probe(a);"), "assignable"],
  "writable, with a body": [
    inClass(define("writable: true").replace("const", "next(); const"), "const a = new A(); a.x; a.x = 7; probe(a);"),
    "read-only",
  ],
  "super, which replaces an override": [
    inClass(define(""), "class B extends A { get x() { return -super.x; } } probe(new B());"),
    "override",
  ],
  "--via, enumerable": [shadow("enumerable: true") + body('return shadow(this, "x", next());', ""), "enumerable"],
  "--via, enumerable by default": [HIDING + body('return shadow(this, "x", next());', ""), "enumerable"],
  "--via, whose missing result is returned": [
    shadow("").replace("return value;", "") + body('return shadow(this, "x", next());', ""),
    "helper",
  ],
  "--via, which counts its calls": [
    shadow("").replace("return", "next(); return") + body('return shadow(this, "x", 1);', ""),
    "helper",
  ],
  "--via, with other work": [
    `function shadow(o, k, v) { next(); return v; } ${body('return shadow(this, "x", 1);', "")}`,
    "helper",
  ],
};

/** Never converted. */
const LEFT = {
  "cleared elsewhere": [inClass(`${GETTER} clear() { this._x = null; }`), /a.js:1 also clears `_x`.*`reset/],
  "tested elsewhere": [
    inClass("#x; get x() { return this.#x ??= []; } close() { this.#x?.pop(); }"),
    /tests `#x`.*isInitialized/,
  ],
  "tested with `in`": [
    inClass("#x; get x() { return this.#x ??= []; } static is(o) { return #x in o; }"),
    /tests `#x`/,
  ],
  "read on another object": [inClass(GETTER, "log(() => new A()._x);"), /reads `_x`/],
  destructured: [inClass(GETTER, "const { _x } = new A();"), /reads `_x`/],
  "named in a string": [inClass(GETTER, 'Reflect.get(new A(), "_x");'), /names `_x`/],
  "assigned by a setter": [inClass(`${GETTER} set x(v) { this._x = v; }`), /assigns `_x`.*can be assigned/],
  "assigned by a subclass": [inClass(GETTER, "class B extends A { _x = [1]; }"), /`_x`/],
  "assigned by a base class": [
    `class Base { constructor() { this._x = 1; } } class A extends Base { ${GETTER} }`,
    /assigns `_x`/,
  ],
  "assigned by a mixin": [
    inClass(GETTER, "Object.assign(A.prototype, { clear() { this._x = null; } });"),
    /clears `_x`/,
  ],
  "assigned by a class that is linked by hand": [
    inClass(GETTER, "class B { clear() { this._x = null; } } Object.setPrototypeOf(B.prototype, A.prototype);"),
    /clears `_x`/,
  ],
  "assigned through a variable that a loop sets": [
    inClass(GETTER, "let o = {}; for (o of [new A()]) o._x = 1;"),
    /assigns/,
  ],
  "assigned through a proxy": [inClass(GETTER, "const p = new Proxy(new A(), {}); p._x = 1;"), /assigns/],
  "assigned on an heir of an instance": [inClass(GETTER, "const o = { __proto__: new A() }; o._x = 1;"), /assigns/],
  "assigned by the constructor": [inClass(`constructor(x) { this._x = x; } ${GETTER}`), /assigns `_x`/],
  "read by its own initializer": [body("return this.#x ??= [() => this.#x];"), /reads `#x`/],
  "shared by two getters": [inClass(`${GETTER} get y() { return this._x ??= []; }`), /`_x`/],
  "hidden by a field": [`class Base { x = 1; } class A extends Base { ${GETTER} }`, /may hide the getter/],
  "a start value": [body("return this.#x ??= [];", "#x = 0;"), /may start with a value/],
  "a start that the test misses": [
    body("if (this.#x === null) this.#x = []; return this.#x;"),
    /may start with a value/,
  ],
  "work before": [body("next(); return this.#x ??= [];"), /other work on each read/],
  "work after": [body("if (!this.#x) this.#x = []; next(); return this.#x;"), /other work on each read/],
  "another test": [
    body("if (!this.#x || this.stale) this.#x = []; return this.#x;"),
    /tests `!this.#x \|\| this.stale`/,
  ],
  "a copy of the field": [body("let w = this.#x; if (!w) w = this.#x = []; return w;"), /tests `!w`/],
  "a copy, assigned the other way round": [
    body("let w; w = this.#x; if (w === undefined) { this.#x = w = []; } return w;"),
    /tests `w === undefined`/,
  ],
  "a copy, with an early return": [body("const w = this.#x; if (w) return w; return this.#x = [];"), /tests `w`/],
  "a copy of a computed key": [body("const w = this[k]; return w ? w : (this[k] = []);", ""), /tests `w`/],
  "a flag": [
    body("if (!this.#done) { this.#x = next(); this.#done = true; } return this.#x;", "#x; #done;"),
    /tests `!this.#done`.*by hand/,
  ],
  "a flag, with an early return": [
    "let x, done; probe({ get x() { if (done === true) return x; done = true; return x = next(); } });",
    /tests `done === true`/,
  ],
  "a test with `in`": [body('if (!("_x" in this)) this._x = next(); return this._x;', ""), /tests `!\("_x" in this\)`/],
  "a test with hasOwn": [
    body('return Object.hasOwn(this, "_x") ? this._x : (this._x = next());', ""),
    /tests `Object.hasOwn/,
  ],
  "work after the store": [body("if (!this.#x) { this.#x = []; this.#x.push(1); } return this.#x;"), /after storing/],
  "a way out with no store": [
    body("if (!this.#x) { if (!this.a) return null; this.#x = []; } return this.#x;"),
    /without storing/,
  ],
  "a store on one branch": [body("if (!this.#x) { if (this.a) this.#x = []; } return this.#x;"), /without storing/],
  "a finally": [body("if (this.#x) return this.#x; try { return this.#x = []; } finally { next(); }"), /after storing/],
  "a variable that instances share": [`let x; ${inClass("get x() { return x ??= []; }")}`, /share its value.*`once`/],
  "a variable that calls share": ["let x; const make = () => ({ get x() { return x ??= []; } });", /share its value/],
  "a var in a loop": ["for (const a of [1, 2]) { var x; probe({ get x() { return x ??= []; } }); }", /share its value/],
  "a var that is set later": ["const o = { get x() { return x ??= []; } }; o.x; var x = null;", /cleared after a read/],
  "a variable that is used elsewhere": [
    "let x; probe({ get x() { return x ??= []; }, clear() { x = null; } });",
    /clears `x`/,
  ],
  "a variable that a loop sets": ["let x; probe({ get x() { return x ??= []; } }); for (x of [1]);", /assigns `x`/],
  "an exported variable": ["export let x; probe({ get x() { return x ??= []; } });", /exported/],
  "a parameter": ["const make = (x) => ({ get x() { return x ??= []; } });", /not a plain `let`/],
  "a static field that instances share": [inClass("static #x; get x() { return A.#x ??= []; }"), /another object/],
  "a definition on the prototype": [inClass(define("", "A.prototype")), /another object/],
  "a definition of a getter": [
    body('const v = []; Object.defineProperty(this, "x", { get: () => v }); return v;', ""),
    /descriptor/,
  ],
  "a delete that misses the prototype": [body("delete this.x; return this.x = 1;", ""), /without storing/],
  "--via with another key": [body('return shadow(this, "y", 1);', ""), /not its own/],
  "a decorator": [inClass(`@observe ${GETTER}`), /decorator/],
  "a decorator that keeps the result": [inClass("@memoize() get x() { return []; }"), /`@memoize`.*remove it/],
  "a decorated field": [inClass(`@observe _x; ${GETTER}`), /not a plain field/],
};

module.exports = { SAFE, UNSAFE, LEFT };
