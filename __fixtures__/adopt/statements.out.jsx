start()
;[1].forEach(start)
let kept = 1;
start()
;(start)()

export const parts = {
  lazy first() {
    return <p>First</p>
  },
  lazy a() { return [] },
  lazy b() { return [] },
  lazy c() { return []; },
  lazy "d"() { return []; },
  lazy e() { return []; },
  lazy last() { return []; },
  lazy outer() {
    return {
      lazy inner() {
        return [
          1,
        ];
      },
    };
  },
  // Loaded on demand.
  lazy replaced: load({
    deep: true,
  }),
};

class Packed{lazy a(){return []}static lazy #c(){return {}}lazy [key](){return []}}
