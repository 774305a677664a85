start()
let first
;[1].forEach(start)
let a, b;
let c, kept = 1, d,
  e;
start()
let last;
(start)()

export const parts = {
  get first() {
    first ??= <p>First</p>
    return first
  },
  get a() { return a ??= [] },
  get b() { if (!b) { b = [] } return b },
  get c() { if (c) return c; c = []; return c; },
  get "d"() { return d ??= []; },
  get e() { return e ??= []; },
  get last() { return last ??= []; },
  get outer() {
    if (!this._outer) {
      let inner;
      this._outer = {
        get inner() {
          if (!inner) {
            inner = [
              1,
            ];
          }
          return inner;
        },
      };
    }
    return this._outer;
  },
  get replaced() {
    // Loaded on demand.
    delete this.replaced;
    return this.replaced = load({
      deep: true,
    });
  },
};

class Packed{#a;static#b;get a(){return this.#a??=[]}static get#c(){return Packed.#b||={}}get[key](){return shadow(this,key,[])}}
