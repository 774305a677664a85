var {
  inSlot: _inSlot,
  resettableLiteral: _resettableLiteral,
  lazyEach: _lazyEach,
  toKey: _toKey,
  lazyInOrder: _lazyInOrder,
  nameFunction: _nameFunction,
  slotMember: _slotMember,
  claimInherited: _claimInherited,
  startRead: _startRead,
  isObject: _isObject,
  circular: _circular,
  keepValue: _keepValue,
  claimField: _claimField,
  resettableStatic: _resettableStatic,
  startStaticRead: _startStaticRead,
  claimStatic: _claimStatic,
  unassigned: _unassigned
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
}, _inSlot, _resettableLiteral);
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
}, _inSlot, _resettableLiteral]], ["list", [{
  configurable: true,
  enumerable: true,
  writable: true
}, _inSlot, _resettableLiteral]], ["twice", null]]))();
assert.deepEqual([runs, child.list, child.list, child.twice, runs], [0, [1, 3], [1, 3], 4, 1]);
class Base {
  x = "eager";
}
const [Class] = [/*#__PURE__*/(() => {
  class _Class extends Base {
    static #_x = /*#__PURE__*/_slotMember(/*#__PURE__*/_nameFunction(this, ""), "x", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_xReady in object && (object.#_xReady ? {
        value: object.#_xValue
      } : object.#_xReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_xValue = state.value;
        object.#_xReady = "value" in state || void 0;
      }
    });
    static #_y = /*#__PURE__*/_slotMember(this, "y", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_yReady in object && (object.#_yReady ? {
        value: object.#_yValue
      } : object.#_yReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_yValue = state.value;
        object.#_yReady = "value" in state || void 0;
      }
    });
    static #_z = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_slotMember(this, "z", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }, {
      load: object => #_zReady in object && (object.#_zReady ? {
        value: object.#_zValue
      } : object.#_zReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_zValue = state.value;
        object.#_zReady = "value" in state || void 0;
      }
    }));
    static #_late = /*#__PURE__*/_slotMember(this, "late", {
      configurable: true,
      enumerable: false,
      writable: true,
      late: true
    }, {
      load: object => #_lateReady2 in object && (object.#_lateReady2 ? {
        value: object.#_lateValue2
      } : object.#_lateReady2 === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_lateValue2 = state.value;
        object.#_lateReady2 = "value" in state || void 0;
      }
    });
    static #_view = /*#__PURE__*/_slotMember(this, "view", {
      configurable: true,
      enumerable: false,
      writable: false
    }, {
      load: object => #_viewReady in object && (object.#_viewReady ? {
        value: object.#_viewValue
      } : object.#_viewReady === false ? {
        reading: object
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
      try {
        if (#_xReady in this && this.#_xReady === true) return this.#_xValue;
      } catch {}
      const _state = _isObject(this) && #_xReady in this && !_Class.#_x.symbol ? void 0 : _startRead(_Class.#_x, this);
      if (!_state) {
        if (this.#_xReady === false) _circular("x");
        this.#_xReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = ++runs;
        if (_state) return _keepValue(_Class.#_x, this, _result);
        this.#_xValue = _result;
        this.#_xReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_xReady ||= void 0;
      }
    }
    set x(_value) {
      _keepValue(_Class.#_x, this, _value, true);
    }
    get y() {
      try {
        if (#_yReady in this && this.#_yReady === true) return this.#_yValue;
      } catch {}
      const _state = _isObject(this) && #_yReady in this && !_Class.#_y.symbol ? void 0 : _startRead(_Class.#_y, this);
      if (!_state) {
        if (this.#_yReady === false) _circular("y");
        this.#_yReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = this.#hidden;
        if (_state) return _keepValue(_Class.#_y, this, _result);
        this.#_yValue = _result;
        this.#_yReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_yReady ||= void 0;
      }
    }
    set y(_value) {
      _keepValue(_Class.#_y, this, _value, true);
    }
    #_claim2 = _claimField(_Class.#_y, this);
    static get z() {
      try {
        if (#_zReady in this && this.#_zReady === true) return this.#_zValue;
      } catch {}
      const _state = _isObject(this) && #_zReady in this && !_Class.#_z.symbol ? void 0 : _startStaticRead(_Class.#_z, this);
      if (!_state) {
        if (this.#_zReady === false) _circular("z");
        this.#_zReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = "static";
        if (_state) return _keepValue(_Class.#_z, this, _result);
        this.#_zValue = _result;
        this.#_zReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_zReady ||= void 0;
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
      try {
        if (#_lateReady2 in this && this.#_lateReady2 === true) return this.#_lateValue2;
      } catch {}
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
      try {
        if (#_viewReady in this && this.#_viewReady === true) return this.#_viewValue;
      } catch {}
      const _state = _isObject(this) && #_viewReady in this && !_Class.#_view.symbol ? void 0 : _startRead(_Class.#_view, this);
      if (!_state) {
        if (this.#_viewReady === false) _circular("view");
        this.#_viewReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = (() => {
          return this.x;
        })();
        if (_state) return _keepValue(_Class.#_view, this, _result);
        this.#_viewValue = _result;
        this.#_viewReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_viewReady ||= void 0;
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
  class Ordered {
    static #_b = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_slotMember(this, "b", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }, {
      load: object => #_bReady in object && (object.#_bReady ? {
        value: object.#_bValue
      } : object.#_bReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_bValue = state.value;
        object.#_bReady = "value" in state || void 0;
      }
    }));
    static #_computed = /*#__PURE__*/_slotMember(this, _key2, {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_computedReady in object && (object.#_computedReady ? {
        value: object.#_computedValue
      } : object.#_computedReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_computedValue = state.value;
        object.#_computedReady = "value" in state || void 0;
      }
    });
    static #_cycle = /*#__PURE__*/_slotMember(this, "cycle", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_cycleReady in object && (object.#_cycleReady ? {
        value: object.#_cycleValue
      } : object.#_cycleReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_cycleValue = state.value;
        object.#_cycleReady = "value" in state || void 0;
      }
    });
    static #_named = /*#__PURE__*/_slotMember(this, "named", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_namedReady in object && (object.#_namedReady ? {
        value: object.#_namedValue
      } : object.#_namedReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_namedValue = state.value;
        object.#_namedReady = "value" in state || void 0;
      }
    });
    static #_bValue;
    static #_bReady;
    #_computedValue;
    #_computedReady;
    #_cycleValue;
    #_cycleReady;
    #_namedValue;
    #_namedReady;
    static a = 1;
    static get b() {
      try {
        if (#_bReady in this && this.#_bReady === true) return this.#_bValue;
      } catch {}
      const _state = _isObject(this) && #_bReady in this && !Ordered.#_b.symbol ? void 0 : _startStaticRead(Ordered.#_b, this);
      if (!_state) {
        if (this.#_bReady === false) _circular("b");
        this.#_bReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = 2;
        if (_state) return _keepValue(Ordered.#_b, this, _result);
        this.#_bValue = _result;
        this.#_bReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_bReady ||= void 0;
      }
    }
    static set b(_value) {
      _keepValue(Ordered.#_b, this, _value, true);
    }
    get [_key2 = /*#__PURE__*/_toKey(key)]() {
      try {
        if (#_computedReady in this && this.#_computedReady === true) return this.#_computedValue;
      } catch {}
      const _state = _isObject(this) && #_computedReady in this && !Ordered.#_computed.symbol ? void 0 : _startRead(Ordered.#_computed, this);
      if (!_state) {
        if (this.#_computedReady === false) _circular(Ordered.#_computed.key);
        this.#_computedReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = 3;
        if (_state) return _keepValue(Ordered.#_computed, this, _result);
        this.#_computedValue = _result;
        this.#_computedReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_computedReady ||= void 0;
      }
    }
    set [_key2](_value) {
      _keepValue(Ordered.#_computed, this, _value, true);
    }
    get cycle() {
      try {
        if (#_cycleReady in this && this.#_cycleReady === true) return this.#_cycleValue;
      } catch {}
      const _state = _isObject(this) && #_cycleReady in this && !Ordered.#_cycle.symbol ? void 0 : _startRead(Ordered.#_cycle, this);
      if (!_state) {
        if (this.#_cycleReady === false) _circular("cycle");
        this.#_cycleReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = this.cycle;
        if (_state) return _keepValue(Ordered.#_cycle, this, _result);
        this.#_cycleValue = _result;
        this.#_cycleReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_cycleReady ||= void 0;
      }
    }
    set cycle(_value) {
      _keepValue(Ordered.#_cycle, this, _value, true);
    }
    get named() {
      try {
        if (#_namedReady in this && this.#_namedReady === true) return this.#_namedValue;
      } catch {}
      const _state = _isObject(this) && #_namedReady in this && !Ordered.#_named.symbol ? void 0 : _startRead(Ordered.#_named, this);
      if (!_state) {
        if (this.#_namedReady === false) _circular("named");
        this.#_namedReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = {
          "named": () => {}
        }["named"];
        if (_state) return _keepValue(Ordered.#_named, this, _result);
        this.#_namedValue = _result;
        this.#_namedReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_namedReady ||= void 0;
      }
    }
    set named(_value) {
      _keepValue(Ordered.#_named, this, _value, true);
    }
  }
  return Ordered;
})();
assert.deepEqual([Ordered.b, new Ordered().computed, new Ordered().named.name], [2, 3, "named"]);
assert.throws(() => new Ordered().cycle, ReferenceError);
const written = [];
const paired = /*#__PURE__*/_lazyEach({
  get a() {
    return [];
  },
  set a(value) {
    written.push(value);
  },
  get b() {
    return [];
  }
}, ["a", "b"], {
  configurable: true,
  enumerable: true,
  writable: false
}, _inSlot, _resettableLiteral);
paired.a = 1;
assert.deepEqual([paired.a === paired.a, paired.b === paired.b, written], [true, true, [1]]);
let tries = 0;
const connect = () => ++tries % 2 ? Promise.reject(new Error("down")) : "up";
let Client = /*#__PURE__*/(() => {
  class Client {
    static #_link = /*#__PURE__*/_slotMember(this, "link", {
      configurable: true,
      enumerable: false,
      writable: false
    }, {
      load: object => #_linkReady in object && (object.#_linkReady ? {
        value: object.#_linkValue
      } : object.#_linkReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_linkValue = state.value;
        object.#_linkReady = "value" in state || void 0;
      }
    });
    #_linkValue;
    #_linkReady;
    get link() {
      try {
        if (#_linkReady in this && this.#_linkReady === true) return this.#_linkValue;
      } catch {}
      const _state = _isObject(this) && #_linkReady in this && !Client.#_link.symbol ? void 0 : _startRead(Client.#_link, this);
      if (!_state) {
        if (this.#_linkReady === false) _circular("link");
        this.#_linkReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = (async () => {
          return connect();
        })();
        if (_state) return _keepValue(Client.#_link, this, _result);
        this.#_linkValue = _result;
        this.#_linkReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_linkReady ||= void 0;
      }
    }
  }
  return Client;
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
  }, _inSlot, _resettableLiteral),
  Static: /*#__PURE__*/(() => {
    class Static {
      static #_x2 = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_slotMember(this, "x", {
        configurable: true,
        enumerable: false,
        writable: true,
        "static": true
      }, {
        load: object => #_xReady2 in object && (object.#_xReady2 ? {
          value: object.#_xValue2
        } : object.#_xReady2 === false ? {
          reading: object
        } : {}),
        save(object, state) {
          object.#_xValue2 = state.value;
          object.#_xReady2 = "value" in state || void 0;
        }
      }));
      static #_xValue2;
      static #_xReady2;
      static get x() {
        try {
          if (#_xReady2 in this && this.#_xReady2 === true) return this.#_xValue2;
        } catch {}
        const _state = _isObject(this) && #_xReady2 in this && !Static.#_x2.symbol ? void 0 : _startStaticRead(Static.#_x2, this);
        if (!_state) {
          if (this.#_xReady2 === false) _circular("x");
          this.#_xReady2 = false;
        } else if ("value" in _state) return _state.value;
        try {
          const _result = [];
          if (_state) return _keepValue(Static.#_x2, this, _result);
          this.#_xValue2 = _result;
          this.#_xReady2 = true;
          return _result;
        } finally {
          if (_state) _state.reading = void 0;else this.#_xReady2 ||= void 0;
        }
      }
      static set x(_value) {
        _keepValue(Static.#_x2, this, _value, true);
      }
    }
    return Static;
  })(),
  frozen: Object.freeze(/*#__PURE__*/_lazyEach({
    get x() {
      return [];
    }
  }, ["x"], {
    configurable: true,
    enumerable: true,
    writable: true
  }, _inSlot, _resettableLiteral)),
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
  }, _inSlot, _resettableLiteral)]
};
