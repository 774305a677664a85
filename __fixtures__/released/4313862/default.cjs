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
  keepField: _keepField,
  lazyField: _lazyField,
  claimInherited: _claimInherited,
  watchEarlyValues: _watchEarlyValues,
  readField: _readField,
  writeLazy: _writeLazy,
  claimField: _claimField,
  lazyStatic: _lazyStatic,
  readStatic: _readStatic,
  claimStatic: _claimStatic,
  circular: _circular,
  unassigned: _unassigned,
  keepAsProperty: _keepAsProperty
} = require("babel-plugin-lazy-properties/helpers");
let runs = 0;
const key = "computed";
const base = /*#__PURE__*/_lazyObject({}, _list_5cjh, function () {
  return [++runs];
}, _assignMembers, {
  plain: 1
});
const child = /*#__PURE__*/_lazyObject({}, /*#__PURE__*/_lazyProperty(/*#__PURE__*/_toKey(key), {
  configurable: true,
  enumerable: true,
  writable: true
}), function () {
  return 2;
}, _setPrototype, base, /*#__PURE__*/_withSuper(/*#__PURE__*/_lazyProperty("list", {
  configurable: true,
  enumerable: true,
  writable: true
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
    static #_x = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_lazyField(/*#__PURE__*/_nameFunction(this, ""), "x", {
      configurable: true,
      enumerable: false,
      writable: true
    }, _keepField), object => #_claim in object);
    static #_y = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_lazyField(this, "y", {
      configurable: true,
      enumerable: false,
      writable: true
    }, _keepField), object => #_claim in object);
    static #_z = /*#__PURE__*/_lazyStatic(this, "z", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    });
    static #_late = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_lazyField(this, "late", {
      configurable: true,
      enumerable: false,
      writable: true,
      late: true
    }, _keepField), object => #_claim in object);
    static #_view = /*#__PURE__*/_watchEarlyValues(/*#__PURE__*/_lazyField(this, "view", {
      configurable: true,
      enumerable: false,
      writable: false
    }, _keepAsProperty), object => #_claim in object);
    #_hiddenValue;
    #_hiddenReady;
    #_lateValue;
    #_lateReady;
    #_claim = (_claimInherited(_Class.#_x, this), _claimInherited(_Class.#_y, this), _claimInherited(_Class.#_late, this), _claimInherited(_Class.#_view, this));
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
    get y() {
      return _readField(_Class.#_y, this, function () {
        return this.#hidden;
      });
    }
    set y(_value) {
      _writeLazy(_Class.#_y, this, _value);
    }
    #_claim2 = _claimField(_Class.#_y, this);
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
    get view() {
      return _readField(_Class.#_view, this, function () {
        return this.x;
      });
    }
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
  literal: /*#__PURE__*/_lazyObject({}, _x_1h75, function () {
    return ++runs;
  })
};
function _list_5cjh(object, initializer) {
  _list_5cjh = _lazyProperty("list", {
    configurable: true,
    enumerable: true,
    writable: true
  });
  _list_5cjh(object, initializer);
}
function _x_1h75(object, initializer) {
  _x_1h75 = _lazyProperty("x", {
    configurable: true,
    enumerable: true,
    writable: true
  });
  _x_1h75(object, initializer);
}
