let runs = 0;
const key = "computed";
const base = { lazy list: [++runs], plain: 1 };
const child = { lazy [key]: 2, __proto__: base, lazy list: [...super.list, 3], get twice() { return this.computed * 2; } };
assert.deepEqual([runs, child.list, child.list, child.twice, runs], [0, [1, 3], [1, 3], 4, 1]);

class Base { x = "eager"; }
const [Class] = [class extends Base {
  y = "eager";
  static z = "eager";
  lazy x = ++runs;
  lazy y = this.#hidden;
  static lazy z = "static";
  lazy #hidden = "hidden";
  lazy #late;
  lazy late;
  lazy view() { return this.x; }
  set view(_) {}
}];
const instance = new Class();
assert.throws(() => instance.late, ReferenceError);
instance.late = 5;
assert.deepEqual([instance.x, instance.view, instance.y, instance.late, Class.z, Class.name], [2, 2, "hidden", 5, "static", ""]);

class Ordered { static a = 1; static lazy b = 2; lazy [key] = 3; lazy cycle = this.cycle; lazy named = () => {}; }
assert.deepEqual([Ordered.b, new Ordered().computed, new Ordered().named.name], [2, 3, "named"]);
assert.throws(() => new Ordered().cycle, ReferenceError);
const written = [];
const paired = { lazy a() { return []; }, set a(value) { written.push(value); }, lazy b() { return []; } };
paired.a = 1;
assert.deepEqual([paired.a === paired.a, paired.b === paired.b, written], [true, true, [1]]);

let tries = 0;
const connect = () => (++tries % 2 ? Promise.reject(new Error("down")) : "up");
class Client { lazy async link() { return connect(); } }

module.exports = {
  instance: new Class(),
  literal: { lazy x: ++runs },
  Static: class { static lazy x = []; },
  frozen: Object.freeze({ lazy x: [] }),
  clients: [new Client(), { lazy async link() { return connect(); } }],
};
