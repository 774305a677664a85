var {
  resettableLiteral: _resettableLiteral,
  lazyEach: _lazyEach,
  toKey: _toKey,
  lazyInOrder: _lazyInOrder,
  nameFunction: _nameFunction,
  instanceMember: _instanceMember,
  claimInherited: _claimInherited,
  watchEarlyValues: _watchEarlyValues,
  keepValue: _keepValue,
  startRead: _startRead,
  claimField: _claimField,
  classMember: _classMember,
  resettableStatic: _resettableStatic,
  startStaticRead: _startStaticRead,
  claimStatic: _claimStatic,
  circular: _circular,
  unassigned: _unassigned,
  mayStayAccessor: _mayStayAccessor,
  retryable: _retryable,
  retrying: _retrying
} = require("babel-plugin-lazy-properties/helpers");
let runs = 0;
const key = "computed";
const base = /*#__PURE__*/_lazyEach({
  get list() {
    return [++runs];
  },
  plain: 1
}, ["list"], {
  configurable: true,
  enumerable: true,
  writable: true
}, _resettableLiteral);
const child = /*#__PURE__*/(_key => /*#__PURE__*/_lazyInOrder({
  get [_key = /*#__PURE__*/_toKey(key)]() {
    return 2;
  },
  __proto__: base,
  get list() {
    return [...super.list, 3];
  },
  get twice() {
    return this.computed * 2;
  }
}, [[_key, [{
  configurable: true,
  enumerable: true,
  writable: true
}, _resettableLiteral]], ["list", [{
  configurable: true,
  enumerable: true,
  writable: true
}, _resettableLiteral]], ["twice", null]]))();
assert.deepEqual([runs, child.list, child.list, child.twice, runs], [0, [1, 3], [1, 3], 4, 1]);
class Base {
  x = "eager";
}
const [Class] = [/*#__PURE__*/(() => {
  class _Class extends Base {
    static #_x = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_instanceMember(/*#__PURE__*/_nameFunction(this, ""), "x"), object => #_claim in object);
    static #_y = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_instanceMember(this, "y"), object => #_claim in object);
    static #_z = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_classMember(this, "z", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }));
    static #_late = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_classMember(this, "late", {
      configurable: true,
      enumerable: false,
      writable: true,
      late: true
    }), object => #_claim in object);
    static #_view = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "view", {
      configurable: true,
      enumerable: false,
      writable: false
    })), object => #_claim in object);
    #_hiddenValue;
    #_hiddenReady;
    #_lateValue;
    #_lateReady;
    #_claim = (_claimInherited(_Class.#_x, this), _claimInherited(_Class.#_y, this), _claimInherited(_Class.#_late, this), _claimInherited(_Class.#_view, this));
    y = "eager";
    static z = "eager";
    get x() {
      const _state = _startRead(_Class.#_x, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(_Class.#_x, this, ++runs);
      } finally {
        _state.reading = void 0;
      }
    }
    set x(_value) {
      _keepValue(_Class.#_x, this, _value, true);
    }
    get y() {
      const _state = _startRead(_Class.#_y, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(_Class.#_y, this, this.#hidden);
      } finally {
        _state.reading = void 0;
      }
    }
    set y(_value) {
      _keepValue(_Class.#_y, this, _value, true);
    }
    #_claim2 = _claimField(_Class.#_y, this);
    static get z() {
      const _state = _startStaticRead(_Class.#_z, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(_Class.#_z, this, "static");
      } finally {
        _state.reading = void 0;
      }
    }
    static set z(_value) {
      _keepValue(_Class.#_z, this, _value, true);
    }
    static #_claim3 = _claimStatic(_Class.#_z, this);
    get #hidden() {
      if (this.#_hiddenReady === true) return this.#_hiddenValue;
      if (this.#_hiddenReady === false) _circular("#hidden");
      this.#_hiddenReady = false;
      try {
        const _result = "hidden";
        this.#_hiddenValue = _result;
        this.#_hiddenReady = true;
        return _result;
      } finally {
        this.#_hiddenReady ||= void 0;
      }
    }
    set #hidden(_value) {
      this.#_hiddenValue = _value;
      this.#_hiddenReady = true;
    }
    get #late() {
      if (this.#_lateReady === true) return this.#_lateValue;
      if (this.#_lateReady === false) _circular("#late");
      this.#_lateReady = false;
      try {
        const _result = _unassigned("#late");
        this.#_lateValue = _result;
        this.#_lateReady = true;
        return _result;
      } finally {
        this.#_lateReady ||= void 0;
      }
    }
    set #late(_value) {
      this.#_lateValue = _value;
      this.#_lateReady = true;
    }
    get late() {
      const _state = _startRead(_Class.#_late, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(_Class.#_late, this, _unassigned("late"));
      } finally {
        _state.reading = void 0;
      }
    }
    set late(_value) {
      _keepValue(_Class.#_late, this, _value, true);
    }
    get view() {
      const _state = _startRead(_Class.#_view, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(_Class.#_view, this, (() => {
          return this.x;
        })());
      } finally {
        _state.reading = void 0;
      }
    }
    set view(_) {}
  }
  return _Class;
})()];
const instance = new Class();
assert.throws(() => instance.late, ReferenceError);
instance.late = 5;
assert.deepEqual([instance.x, instance.view, instance.y, instance.late, Class.z, Class.name], [2, 2, "hidden", 5, "static", ""]);
let Ordered = /*#__PURE__*/(() => {
  var _key2;
  return class Ordered {
    static #_b = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_classMember(this, "b", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }));
    static #_computed = /*#__PURE__*/_classMember(this, _key2, {
      configurable: true,
      enumerable: false,
      writable: true
    });
    static #_cycle = /*#__PURE__*/_classMember(this, "cycle", {
      configurable: true,
      enumerable: false,
      writable: true
    });
    static #_named = /*#__PURE__*/_classMember(this, "named", {
      configurable: true,
      enumerable: false,
      writable: true
    });
    static a = 1;
    static get b() {
      const _state = _startStaticRead(Ordered.#_b, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Ordered.#_b, this, 2);
      } finally {
        _state.reading = void 0;
      }
    }
    static set b(_value) {
      _keepValue(Ordered.#_b, this, _value, true);
    }
    get [_key2 = /*#__PURE__*/_toKey(key)]() {
      const _state = _startRead(Ordered.#_computed, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Ordered.#_computed, this, 3);
      } finally {
        _state.reading = void 0;
      }
    }
    set [_key2](_value) {
      _keepValue(Ordered.#_computed, this, _value, true);
    }
    get cycle() {
      const _state = _startRead(Ordered.#_cycle, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Ordered.#_cycle, this, this.cycle);
      } finally {
        _state.reading = void 0;
      }
    }
    set cycle(_value) {
      _keepValue(Ordered.#_cycle, this, _value, true);
    }
    get named() {
      const _state = _startRead(Ordered.#_named, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Ordered.#_named, this, {
          "named": () => {}
        }["named"]);
      } finally {
        _state.reading = void 0;
      }
    }
    set named(_value) {
      _keepValue(Ordered.#_named, this, _value, true);
    }
  };
})();
assert.deepEqual([Ordered.b, new Ordered().computed, new Ordered().named.name], [2, 3, "named"]);
assert.throws(() => new Ordered().cycle, ReferenceError);
const written = [];
const paired = /*#__PURE__*/_lazyEach(/*#__PURE__*/_lazyEach({
  get a() {
    return [];
  },
  set a(value) {
    written.push(value);
  },
  get b() {
    return [];
  }
}, ["a"], {
  configurable: true,
  enumerable: true,
  writable: false
}, _mayStayAccessor, _resettableLiteral), ["b"], {
  configurable: true,
  enumerable: true,
  writable: false
}, _resettableLiteral);
paired.a = 1;
assert.deepEqual([paired.a === paired.a, paired.b === paired.b, written], [true, true, [1]]);
let tries = 0;
const connect = () => ++tries % 2 ? Promise.reject(new Error("down")) : "up";
let Client = /*#__PURE__*/(() => class Client {
  static #_link = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "link", {
    configurable: true,
    enumerable: false,
    writable: false
  }));
  get link() {
    const _state = _startRead(Client.#_link, this);
    if ("value" in _state) return _state.value;
    try {
      return _keepValue(Client.#_link, this, _retryable(Client.#_link, this, (async () => {
        return connect();
      })()));
    } finally {
      _state.reading = void 0;
    }
  }
})();
module.exports = {
  instance: new Class(),
  literal: /*#__PURE__*/_lazyEach({
    get x() {
      return ++runs;
    }
  }, ["x"], {
    configurable: true,
    enumerable: true,
    writable: true
  }, _resettableLiteral),
  Static: /*#__PURE__*/(() => class Static {
    static #_x2 = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_classMember(this, "x", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }));
    static get x() {
      const _state = _startStaticRead(Static.#_x2, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(Static.#_x2, this, []);
      } finally {
        _state.reading = void 0;
      }
    }
    static set x(_value) {
      _keepValue(Static.#_x2, this, _value, true);
    }
  })(),
  frozen: Object.freeze(/*#__PURE__*/_lazyEach({
    get x() {
      return [];
    }
  }, ["x"], {
    configurable: true,
    enumerable: true,
    writable: true
  }, _resettableLiteral)),
  clients: [new Client(), /*#__PURE__*/_lazyEach({
    get link() {
      return (async () => {
        return connect();
      })();
    }
  }, ["link"], {
    configurable: true,
    enumerable: true,
    writable: false
  }, _mayStayAccessor, _retrying, _resettableLiteral)]
};
