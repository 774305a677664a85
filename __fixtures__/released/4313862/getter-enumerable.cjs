var {
  lazyProperty: _lazyProperty,
  assignMembers: _assignMembers,
  lazyObject: _lazyObject,
  toKey: _toKey,
  setPrototype: _setPrototype,
  withSuper: _withSuper,
  appendMembers: _appendMembers,
  finishLiteral: _finishLiteral,
  nameFunction: _nameFunction,
  lazyEnumerableField: _lazyEnumerableField,
  readField: _readField,
  writeLazy: _writeLazy,
  claimEnumerableField: _claimEnumerableField,
  lazyStatic: _lazyStatic,
  readStatic: _readStatic,
  claimStatic: _claimStatic,
  circular: _circular,
  unassigned: _unassigned
} = require("babel-plugin-lazy-properties/helpers");
let runs = 0;
const key = "computed";
const base = /*#__PURE__*/_lazyObject({}, _list_8ljg, function () {
  return [++runs];
}, _assignMembers, {
  plain: 1
});
const child = /*#__PURE__*/_lazyObject({}, /*#__PURE__*/_lazyProperty(/*#__PURE__*/_toKey(key), {
  configurable: true,
  enumerable: true,
  writable: true,
  cache: "getter"
}), function () {
  return 2;
}, _setPrototype, base, /*#__PURE__*/_withSuper(/*#__PURE__*/_lazyProperty("list", {
  configurable: true,
  enumerable: true,
  writable: true,
  cache: "getter"
}), "initializer"), {
  initializer() {
    return [...super.list, 3];
  }
}, _appendMembers, {
  get twice() {
    return this.computed * 2;
  }
}, _finishLiteral);
assert.deepEqual([runs, child.list, child.list, child.twice, runs], [0, [1, 3], [1, 3], 4, 1]);
class Base {
  x = "eager";
}
const [Class] = [/*#__PURE__*/(() => {
  class _Class extends Base {
    static #_x = /*#__PURE__*/_lazyEnumerableField(/*#__PURE__*/_nameFunction(this, ""), "x", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter"
    });
    static #_y = /*#__PURE__*/_lazyEnumerableField(this, "y", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter"
    });
    static #_z = /*#__PURE__*/_lazyStatic(this, "z", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter",
      "static": true
    });
    static #_late = /*#__PURE__*/_lazyEnumerableField(this, "late", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter",
      late: true
    });
    static #_view = /*#__PURE__*/_lazyEnumerableField(this, "view", {
      configurable: true,
      enumerable: true,
      writable: false,
      cache: "getter"
    });
    #_hiddenValue;
    #_hiddenReady;
    #_lateValue;
    #_lateReady;
    y = "eager";
    static z = "eager";
    get x() {
      return _readField(_Class.#_x, this, function () {
        return ++runs;
      });
    }
    set x(_value) {
      _writeLazy(_Class.#_x, this, _value);
    }
    #_claim = _claimEnumerableField(_Class.#_x, this);
    get y() {
      return _readField(_Class.#_y, this, function () {
        return this.#hidden;
      });
    }
    set y(_value) {
      _writeLazy(_Class.#_y, this, _value);
    }
    #_claim2 = _claimEnumerableField(_Class.#_y, this);
    static get z() {
      return _readStatic(_Class.#_z, this, function () {
        return "static";
      });
    }
    static set z(_value) {
      _writeLazy(_Class.#_z, this, _value);
    }
    static #_claim3 = _claimStatic(_Class.#_z, this);
    get #hidden() {
      if (this.#_hiddenReady === true) return this.#_hiddenValue;
      const _initializer = function () {
        return "hidden";
      };
      if (this.#_hiddenReady === false) _circular("#hidden");
      this.#_hiddenReady = false;
      try {
        this.#_hiddenValue = _initializer.call(this);
        this.#_hiddenReady = true;
      } finally {
        this.#_hiddenReady ||= void 0;
      }
      return this.#_hiddenValue;
    }
    set #hidden(_value) {
      this.#_hiddenValue = _value;
      this.#_hiddenReady = true;
    }
    get #late() {
      if (this.#_lateReady === true) return this.#_lateValue;
      _unassigned("#late");
    }
    set #late(_value) {
      this.#_lateValue = _value;
      this.#_lateReady = true;
    }
    get late() {
      return _readField(_Class.#_late, this, function () {
        _unassigned("late");
      });
    }
    set late(_value) {
      _writeLazy(_Class.#_late, this, _value);
    }
    #_claim4 = _claimEnumerableField(_Class.#_late, this);
    get view() {
      return _readField(_Class.#_view, this, function () {
        return this.x;
      });
    }
    #_claim5 = _claimEnumerableField(_Class.#_view, this);
    set view(_) {}
  }
  return _Class;
})()];
const instance = new Class();
assert.throws(() => instance.late, ReferenceError);
instance.late = 5;
assert.deepEqual([instance.x, instance.view, instance.y, instance.late, Class.z, Class.name], [2, 2, "hidden", 5, "static", ""]);
module.exports = {
  instance: new Class(),
  literal: /*#__PURE__*/_lazyObject({}, _x_ii74, function () {
    return ++runs;
  })
};
function _list_8ljg(object, initializer) {
  _list_8ljg = _lazyProperty("list", {
    configurable: true,
    enumerable: true,
    writable: true,
    cache: "getter"
  });
  _list_8ljg(object, initializer);
}
function _x_ii74(object, initializer) {
  _x_ii74 = _lazyProperty("x", {
    configurable: true,
    enumerable: true,
    writable: true,
    cache: "getter"
  });
  _x_ii74(object, initializer);
}
