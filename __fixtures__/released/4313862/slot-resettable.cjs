var {
  lazySlotProperty: _lazySlotProperty,
  resettableProperty: _resettableProperty,
  assignMembers: _assignMembers,
  lazyObject: _lazyObject,
  toKey: _toKey,
  setPrototype: _setPrototype,
  withSuper: _withSuper,
  appendMembers: _appendMembers,
  finishLiteral: _finishLiteral,
  nameFunction: _nameFunction,
  lazySlotMember: _lazySlotMember,
  claimInherited: _claimInherited,
  readField: _readField,
  circular: _circular,
  writeLazy: _writeLazy,
  claimField: _claimField,
  resettableStatic: _resettableStatic,
  readStatic: _readStatic,
  claimStatic: _claimStatic,
  unassigned: _unassigned
} = require("babel-plugin-lazy-properties/helpers");
let runs = 0;
const key = "computed";
const base = /*#__PURE__*/_lazyObject({}, _list_z6o1, function () {
  return [++runs];
}, _assignMembers, {
  plain: 1
});
const child = /*#__PURE__*/_lazyObject({}, /*#__PURE__*/_resettableProperty(_lazySlotProperty, /*#__PURE__*/_toKey(key), {
  configurable: true,
  enumerable: true,
  writable: true,
  replaceable: true
}, function (Base, miss) {
  return class extends Base {
    #value;
    #initializer;
    static get() {
      return #value in this && this.#initializer === void 0 ? this.#value : miss(this);
    }
    static load(object) {
      return #value in object && (object.#initializer ? {
        initializer: object.#initializer
      } : {
        value: object.#value
      });
    }
    static save(object, state) {
      object.#value = state.value;
      object.#initializer = state.initializer;
    }
  };
}), function () {
  return 2;
}, _setPrototype, base, /*#__PURE__*/_withSuper(/*#__PURE__*/_resettableProperty(_lazySlotProperty, "list", {
  configurable: true,
  enumerable: true,
  writable: true,
  replaceable: true
}, function (Base, miss) {
  return class extends Base {
    #value;
    #initializer;
    static get() {
      return #value in this && this.#initializer === void 0 ? this.#value : miss(this);
    }
    static load(object) {
      return #value in object && (object.#initializer ? {
        initializer: object.#initializer
      } : {
        value: object.#value
      });
    }
    static save(object, state) {
      object.#value = state.value;
      object.#initializer = state.initializer;
    }
  };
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
    static #_x = /*#__PURE__*/_lazySlotMember(/*#__PURE__*/_nameFunction(this, ""), "x", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_xReady in object && (object.#_xReady ? {
        value: object.#_xValue
      } : {}),
      save(object, state) {
        object.#_xValue = state.value;
        object.#_xReady = "value" in state || void 0;
      }
    });
    static #_y = /*#__PURE__*/_lazySlotMember(this, "y", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_yReady in object && (object.#_yReady ? {
        value: object.#_yValue
      } : {}),
      save(object, state) {
        object.#_yValue = state.value;
        object.#_yReady = "value" in state || void 0;
      }
    });
    static #_z = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_lazySlotMember(this, "z", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }, {
      load: object => #_zReady in object && (object.#_zReady ? {
        value: object.#_zValue
      } : {}),
      save(object, state) {
        object.#_zValue = state.value;
        object.#_zReady = "value" in state || void 0;
      }
    }));
    static #_late = /*#__PURE__*/_lazySlotMember(this, "late", {
      configurable: true,
      enumerable: false,
      writable: true,
      late: true
    }, {
      load: object => #_lateReady2 in object && (object.#_lateReady2 ? {
        value: object.#_lateValue2
      } : {}),
      save(object, state) {
        object.#_lateValue2 = state.value;
        object.#_lateReady2 = "value" in state || void 0;
      }
    });
    static #_view = /*#__PURE__*/_lazySlotMember(this, "view", {
      configurable: true,
      enumerable: false,
      writable: false
    }, {
      load: object => #_viewReady in object && (object.#_viewReady ? {
        value: object.#_viewValue
      } : {}),
      save(object, state) {
        object.#_viewValue = state.value;
        object.#_viewReady = "value" in state || void 0;
      }
    });
    #_xValue;
    #_xReady;
    #_yValue;
    #_yReady;
    static #_zValue;
    static #_zReady;
    #_hiddenValue;
    #_hiddenReady;
    #_lateValue;
    #_lateReady;
    #_lateValue2;
    #_lateReady2;
    #_viewValue;
    #_viewReady;
    #_claim = (_claimInherited(_Class.#_x, this), _claimInherited(_Class.#_y, this), _claimInherited(_Class.#_late, this), _claimInherited(_Class.#_view, this));
    y = "eager";
    static z = "eager";
    get x() {
      if (#_xReady in this && this.#_xReady === true) return this.#_xValue;
      const _initializer = function () {
        return ++runs;
      };
      if (!(#_xReady in this) || _Class.#_x.symbol) return _readField(_Class.#_x, this, _initializer);
      if (this.#_xReady === false) _circular("x");
      this.#_xReady = false;
      try {
        this.#_xValue = _initializer.call(this);
        this.#_xReady = true;
      } finally {
        this.#_xReady ||= void 0;
      }
      return this.#_xValue;
    }
    set x(_value) {
      _writeLazy(_Class.#_x, this, _value);
    }
    get y() {
      if (#_yReady in this && this.#_yReady === true) return this.#_yValue;
      const _initializer = function () {
        return this.#hidden;
      };
      if (!(#_yReady in this) || _Class.#_y.symbol) return _readField(_Class.#_y, this, _initializer);
      if (this.#_yReady === false) _circular("y");
      this.#_yReady = false;
      try {
        this.#_yValue = _initializer.call(this);
        this.#_yReady = true;
      } finally {
        this.#_yReady ||= void 0;
      }
      return this.#_yValue;
    }
    set y(_value) {
      _writeLazy(_Class.#_y, this, _value);
    }
    #_claim2 = _claimField(_Class.#_y, this);
    static get z() {
      if (#_zReady in this && this.#_zReady === true) return this.#_zValue;
      const _initializer = function () {
        return "static";
      };
      if (!(#_zReady in this) || _Class.#_z.symbol) return _readStatic(_Class.#_z, this, _initializer);
      if (this.#_zReady === false) _circular("z");
      this.#_zReady = false;
      try {
        this.#_zValue = _initializer.call(this);
        this.#_zReady = true;
      } finally {
        this.#_zReady ||= void 0;
      }
      return this.#_zValue;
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
      if (#_lateReady2 in this && this.#_lateReady2 === true) return this.#_lateValue2;
      return _readField(_Class.#_late, this, function () {
        _unassigned("late");
      });
    }
    set late(_value) {
      _writeLazy(_Class.#_late, this, _value);
    }
    get view() {
      if (#_viewReady in this && this.#_viewReady === true) return this.#_viewValue;
      const _initializer = function () {
        return this.x;
      };
      if (!(#_viewReady in this) || _Class.#_view.symbol) return _readField(_Class.#_view, this, _initializer);
      if (this.#_viewReady === false) _circular("view");
      this.#_viewReady = false;
      try {
        this.#_viewValue = _initializer.call(this);
        this.#_viewReady = true;
      } finally {
        this.#_viewReady ||= void 0;
      }
      return this.#_viewValue;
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
  literal: /*#__PURE__*/_lazyObject({}, _x_myvp, function () {
    return ++runs;
  })
};
function _list_z6o1(object, initializer) {
  _list_z6o1 = _resettableProperty(_lazySlotProperty, "list", {
    configurable: true,
    enumerable: true,
    writable: true
  }, function (Base, miss) {
    return class extends Base {
      #value;
      #initializer;
      static get() {
        return #value in this && this.#initializer === void 0 ? this.#value : miss(this);
      }
      static load(object) {
        return #value in object && (object.#initializer ? {
          initializer: object.#initializer
        } : {
          value: object.#value
        });
      }
      static save(object, state) {
        object.#value = state.value;
        object.#initializer = state.initializer;
      }
    };
  });
  _list_z6o1(object, initializer);
}
function _x_myvp(object, initializer) {
  _x_myvp = _resettableProperty(_lazySlotProperty, "x", {
    configurable: true,
    enumerable: true,
    writable: true
  }, function (Base, miss) {
    return class extends Base {
      #value;
      #initializer;
      static get() {
        return #value in this && this.#initializer === void 0 ? this.#value : miss(this);
      }
      static load(object) {
        return #value in object && (object.#initializer ? {
          initializer: object.#initializer
        } : {
          value: object.#value
        });
      }
      static save(object, state) {
        object.#value = state.value;
        object.#initializer = state.initializer;
      }
    };
  });
  _x_myvp(object, initializer);
}
