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
  writable: true,
  cache: "getter"
}, _mayStayAccessor, _resettableLiteral);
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
  writable: true,
  cache: "getter"
}, _mayStayAccessor, _resettableLiteral]], ["list", [{
  configurable: true,
  enumerable: true,
  writable: true,
  cache: "getter"
}, _mayStayAccessor, _resettableLiteral]], ["twice", null]]))();
assert.deepEqual([runs, child.list, child.list, child.twice, runs], [0, [1, 3], [1, 3], 4, 1]);
class Base {
  x = "eager";
}
const [Class] = [/*#__PURE__*/(() => class _Class extends Base {
  static #_x = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(/*#__PURE__*/_nameFunction(this, ""), "x", {
    configurable: true,
    enumerable: true,
    writable: true,
    cache: "getter"
  }));
  static #_y = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "y", {
    configurable: true,
    enumerable: true,
    writable: true,
    cache: "getter"
  }));
  static #_z = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "z", {
    configurable: true,
    enumerable: true,
    writable: true,
    cache: "getter",
    "static": true
  })));
  static #_late = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "late", {
    configurable: true,
    enumerable: true,
    writable: true,
    cache: "getter",
    late: true
  }));
  static #_view = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "view", {
    configurable: true,
    enumerable: true,
    writable: false,
    cache: "getter"
  }));
  #_hiddenValue;
  #_hiddenReady;
  #_lateValue;
  #_lateReady;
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
  #_claim = _claimEnumerableField(_Class.#_x, this);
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
  #_claim2 = _claimEnumerableField(_Class.#_y, this);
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
  #_claim4 = _claimEnumerableField(_Class.#_late, this);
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
  #_claim5 = _claimEnumerableField(_Class.#_view, this);
  set view(_) {}
})()];
const instance = new Class();
assert.throws(() => instance.late, ReferenceError);
instance.late = 5;
assert.deepEqual([instance.x, instance.view, instance.y, instance.late, Class.z, Class.name], [2, 2, "hidden", 5, "static", ""]);
let Ordered = /*#__PURE__*/(() => {
  var _key2;
  return class Ordered {
    static #_b = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "b", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter",
      "static": true
    })));
    static #_computed = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, _key2, {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter"
    }));
    static #_cycle = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "cycle", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter"
    }));
    static #_named = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "named", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter"
    }));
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
    static #_claim6 = _claimStatic(Ordered.#_b, this);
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
    #_claim7 = _claimEnumerableField(Ordered.#_computed, this);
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
    #_claim8 = _claimEnumerableField(Ordered.#_cycle, this);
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
    #_claim9 = _claimEnumerableField(Ordered.#_named, this);
  };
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
  writable: false,
  cache: "getter"
}, _mayStayAccessor, _resettableLiteral);
paired.a = 1;
assert.deepEqual([paired.a === paired.a, paired.b === paired.b, written], [true, true, [1]]);
let tries = 0;
const connect = () => ++tries % 2 ? Promise.reject(new Error("down")) : "up";
let Client = /*#__PURE__*/(() => class Client {
  static #_link = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "link", {
    configurable: true,
    enumerable: true,
    writable: false,
    cache: "getter"
  }));
  get link() {
    const _state = _startRead(Client.#_link, this);
    if ("value" in _state) return _state.value;
    try {
      return _keepValue(Client.#_link, this, (async () => {
        return connect();
      })());
    } finally {
      _state.reading = void 0;
    }
  }
  #_claim10 = _claimEnumerableField(Client.#_link, this);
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
    writable: true,
    cache: "getter"
  }, _mayStayAccessor, _resettableLiteral),
  Static: /*#__PURE__*/(() => class Static {
    static #_x2 = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(this, "x", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter",
      "static": true
    })));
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
    writable: true,
    cache: "getter"
  }, _mayStayAccessor, _resettableLiteral)),
  clients: [new Client(), /*#__PURE__*/_lazyEach({
    get link() {
      return (async () => {
        return connect();
      })();
    }
  }, ["link"], {
    configurable: true,
    enumerable: true,
    writable: false,
    cache: "getter"
  }, _mayStayAccessor, _resettableLiteral)]
};
function _heldBy(getter, member) {
  const held = getter?.[Symbol.for("Lazy value")]?.();
  return !member || held?.member.load === member.load ? held : void 0;
}
function _findDescriptor(object, key) {
  if (object) {
    return Object.getOwnPropertyDescriptor(object, key) || _findDescriptor(Object.getPrototypeOf(object), key);
  }
}
function _asideOr(held, receiver) {
  const aside = held.member.side?.get(receiver);
  return aside && "value" in aside ? aside : held;
}
function _keepValue(member, receiver, value, assigned) {
  if (assigned && Object.isFrozen(receiver)) throw new TypeError(`Lazy property "${String(member.key)}" is frozen`);
  try {
    if (member.keep(member, receiver, value, assigned)) return value;
  } catch (error) {
    if (assigned) throw error;
  }
  (member.side ||= new WeakMap()).set(receiver, {
    value
  });
  return value;
}
function _setterOf(member) {
  return function (value) {
    _keepValue(member, this, value, true);
  };
}
function _withoutInitializer(member) {
  if (!member.get) return member;
  const later = Object.assign({}, member, {
    get: void 0,
    compute: void 0,
    reading: void 0
  });
  later.set &&= _setterOf(later);
  return later;
}
function _valueGetter(held) {
  function get() {
    const state = _asideOr(held, this);
    return "value" in state ? state.value : held.member.get?.call(this);
  }
  get[Symbol.for("Lazy value")] = () => held;
  return get;
}
function _mayStayAccessor(member) {
  const {
    key,
    keep,
    load
  } = member;
  const options = member.options;
  member.load = (member, receiver) => {
    const held = _heldBy(_findDescriptor(receiver, key)?.get, member);
    return held ? _asideOr(held, receiver) : load(member, receiver);
  };
  member.keep = (member, receiver, value, assigned) => {
    const {
      get,
      set
    } = _findDescriptor(receiver, key) || {};
    const isPending = member.pending?.has(value);
    let descriptor;
    if (options.cache || isPending || set && set !== member.set) {
      const later = member.object && !member.resettable && !isPending ? _withoutInitializer(member) : member;
      descriptor = {
        get: _valueGetter({
          member: later,
          value
        }),
        set: set === member.set ? later.set : set,
        configurable: isPending || options.configurable
      };
      if (assigned && options.enumerable) descriptor.enumerable = true;
    }
    member.side?.delete(receiver);
    const held = _heldBy(get, member);
    if (!held) return keep(member, receiver, value, assigned, descriptor);
    descriptor ||= {
      value,
      writable: options.writable,
      configurable: options.configurable
    };
    if (Reflect.defineProperty(receiver, key, descriptor)) return true;
    return Object.getOwnPropertyDescriptor(receiver, key) && Object.assign(held, {
      value
    });
  };
  return member;
}
function _initializerOf(member, object) {
  return member.load(member, object)?.initializer || member.compute;
}
function _resettableLiteral(member) {
  const {
    keep
  } = member;
  const literal = member.object;
  const realm = globalThis;
  const name = Symbol.for("resettable lazy properties");
  const table = realm[name] || new WeakMap();
  if (!realm[name]) Reflect.defineProperty(realm, name, {
    value: table
  });
  const note = object => table.set(object, (table.get(object) || new Map()).set(member.key, member));
  member.resettable = _initializerOf(member, literal);
  member.keep = (member, receiver, value, assigned) => {
    const isKept = keep(member, receiver, value, assigned);
    if ("writable" in (member.load(member, receiver) || {})) note(receiver);
    return isKept;
  };
  note(literal);
  return member;
}
function _loadLiteral(member, receiver) {
  const state = member.side?.get(receiver) || member.own;
  return state?.object !== receiver ? state : Object.getOwnPropertyDescriptor(receiver, member.key);
}
function _lookUpGetter(object, key) {
  return {}.__lookupGetter__.call(object, key);
}
function _keepLiteral(member, receiver, value, assigned, descriptor = assigned ? {
  value,
  writable: true,
  configurable: true,
  enumerable: true
} : {
  value,
  writable: true,
  configurable: true
}) {
  const getter = _lookUpGetter(receiver, member.key);
  if (getter ? getter === member.get : assigned || member.load(member, receiver)?.writable) {
    const state = Reflect.defineProperty(receiver, member.key, descriptor) ? {
      object: receiver
    } : {
      value
    };
    if (member.object !== receiver) return (member.side ||= new WeakMap()).set(receiver, state);
    member.side?.set(receiver, state);
    if (!state.object) member.compute = void 0;
    return member.own = state;
  }
}
function _startRead(member, receiver) {
  const kept = member.load(member, receiver);
  if (kept && "value" in kept) return kept;
  const state = member.reading && member.reading !== receiver ? (member.readings ||= new WeakMap()).get(receiver) || member.readings.set(receiver, {}).get(receiver) : member;
  if (state.reading) throw new ReferenceError(`Lazy property "${String(member.key)}" depends on itself`);
  state.reading = receiver;
  return state;
}
function _literalMember(object, key, compute) {
  const member = {
    key,
    object,
    compute,
    load: _loadLiteral,
    keep: _keepLiteral,
    get() {
      const state = _startRead(member, this);
      if ("value" in state) return state.value;
      try {
        return _keepValue(member, this, member.compute.call(this));
      } finally {
        state.reading = void 0;
      }
    },
    set(value) {
      _keepValue(member, this, value, true);
    }
  };
  member.get[Symbol.for("Lazy property")] = () => member;
  return member;
}
function _withAttributes(member, options) {
  const {
    keep
  } = member;
  const {
    configurable,
    enumerable,
    writable
  } = member.options = options;
  member.keep = (member, receiver, value, assigned, descriptor) => {
    descriptor ||= assigned && enumerable ? {
      value,
      writable,
      configurable,
      enumerable
    } : {
      value,
      writable,
      configurable
    };
    return keep(member, receiver, value, assigned, descriptor);
  };
  return member;
}
function _lazyEach(literal, keys, options, ...features) {
  keys.forEach(key => {
    const descriptor = Object.getOwnPropertyDescriptor(literal, key);
    if (!descriptor.get) return;
    const member = _literalMember(literal, key, descriptor.get);
    if (options) {
      descriptor.enumerable = options.enumerable;
      if (!_withAttributes(member, options).options?.writable) member.set = void 0;
    }
    descriptor.get = member.get;
    descriptor.set ||= member.set;
    Object.defineProperty(literal, key, descriptor);
    features.forEach(feature => feature(member));
  });
  return literal;
}
function _toKey(key) {
  return typeof key === "string" ? key : Reflect.ownKeys(Object.defineProperty({}, key, {}))[0];
}
function _lazyInOrder(literal, getters) {
  new Map(getters).forEach((rest, key) => rest && _lazyEach(literal, [key], ...rest));
  return literal;
}
function _nameFunction(target, key) {
  const current = Object.getOwnPropertyDescriptor(target, "name") || {};
  if (typeof current.value !== "string") return target;
  const name = typeof key === "string" ? key : key.description === void 0 ? "" : "[" + key.description + "]";
  return Object.defineProperty(target, "name", {
    value: name
  });
}
function _isPrototype(object) {
  return Object.getOwnPropertyDescriptor(object, "constructor")?.value?.prototype === object;
}
function _storedState(member, object) {
  return member.side?.get(object) || member.symbol && _findDescriptor(object, member.symbol)?.value;
}
function _loadProperty(member, receiver) {
  const state = _storedState(member, receiver);
  if (state !== member.settled) return state;
  return Object.getOwnPropertyDescriptor(receiver, member.key) || _loadProperty(member, Object.getPrototypeOf(receiver));
}
function _loadWithNote(member, receiver) {
  return member.prototype && _isPrototype(receiver) ? {
    value: void 0
  } : _loadProperty(member, receiver);
}
function _saveAside(member, object, state) {
  (member.side ||= new WeakMap()).set(object, state);
}
function _saveHidden(member, object, state) {
  const descriptor = {
    value: state,
    writable: true,
    configurable: Object.isExtensible(object)
  };
  const symbol = member.symbol ||= Symbol("lazy");
  if (member.side?.get(object) || !Reflect.defineProperty(object, symbol, descriptor)) _saveAside(member, object, state);
}
function _keepWithNote(member, receiver, value, _assigned, descriptor) {
  const {
    key
  } = member;
  const isEarly = member.prototype && !Object.getOwnPropertyDescriptor(receiver, key);
  if (!isEarly && _findDescriptor(receiver, key)?.get !== member.get && !member.load(member, receiver)?.writable) return;
  const isDefined = !isEarly && Reflect.defineProperty(receiver, key, descriptor);
  _saveHidden(member, receiver, isDefined ? member.settled : {
    value
  });
  return true;
}
function _reachesGetter(member, object) {
  return member.prototype === object || object && (Object.getOwnPropertyDescriptor(object, member.key) ? Object.getOwnPropertyDescriptor(object, member.key).get === member.get : _reachesGetter(member, Object.getPrototypeOf(object)));
}
function _loadInstance(member, receiver) {
  if (receiver.constructor?.prototype === receiver) return {
    value: void 0
  };
  const own = Object.getOwnPropertyDescriptor(receiver, member.key);
  return own && "value" in own && !own.enumerable && _reachesGetter(member, Object.getPrototypeOf(receiver)) ? own : member.side?.get(receiver);
}
function _keepInstance(member, receiver, value, assigned, descriptor = {
  value,
  writable: true,
  configurable: true
}) {
  return (_reachesGetter(member, receiver) || member.load(member, receiver)?.writable || assigned && !(member.key in receiver)) && Reflect.defineProperty(receiver, member.key, descriptor);
}
function _markGetter(member) {
  member.get[Symbol.for("Lazy property")] = () => member;
}
function _attach(member, owner, options) {
  const home = options.static ? member.owner = owner : member.prototype = owner.prototype;
  const {
    get,
    set
  } = _findDescriptor(home, member.key) || {};
  if (!get) return member;
  member.get = get;
  if (options.writable || options.late) member.set = set;
  const enumerable = options.static && options.enumerable;
  Object.defineProperty(home, member.key, {
    get,
    set,
    enumerable,
    configurable: !member.slot || options.configurable
  });
  _markGetter(member);
  return member;
}
function _classMember(owner, key, options) {
  const member = options.static || options.enumerable || key === "constructor" ? {
    key,
    load: _loadWithNote,
    keep: _keepWithNote,
    settled: {
      key
    }
  } : {
    key,
    load: _loadInstance,
    keep: _keepInstance
  };
  if (options.static) _saveHidden(member, owner, {});
  return _attach(_withAttributes(member, options), owner, options);
}
function _claimField(member, instance) {
  if (Object.prototype.hasOwnProperty.call(instance, member.key) && Object.getOwnPropertyDescriptor(instance, member.key)?.enumerable) {
    Reflect.deleteProperty(instance, member.key);
  }
}
function _claimEnumerableField(member, instance) {
  const {
    key
  } = member;
  const {
    get,
    set
  } = _findDescriptor(Object.getPrototypeOf(instance), key) || {};
  if (!get) return _claimField(member, instance);
  if (get !== member.get) {
    Reflect.defineProperty(instance, key, {
      get() {
        return get.call(this);
      },
      set,
      enumerable: true,
      configurable: true
    });
    return;
  }
  Reflect.defineProperty(instance, key, {
    get,
    set,
    enumerable: true,
    configurable: !member.slot || member.options.configurable
  });
  const early = _storedState(member, instance);
  if (!member.slot && early && "value" in early) member.keep(member, instance, early.value);
}
function _resettableStatic(member) {
  const origin = () => ({
    member
  });
  Object.defineProperty(member.owner, Symbol("lazy"), {
    value: origin,
    configurable: true
  });
  return member;
}
function _isObject(value) {
  return typeof value === "object" ? value !== null : typeof value === "function";
}
function _startStaticRead(member, receiver) {
  if (receiver === member.owner || !_isObject(receiver)) return _startRead(member, receiver);
  const state = member.load(member, receiver);
  return state && "value" in state ? state : {
    value: member.get?.call(member.owner)
  };
}
function _claimStatic(member, owner) {
  const {
    key,
    get,
    set,
    options
  } = member;
  const current = _findDescriptor(owner, key) || {};
  const isOurs = current.get === get || _heldBy(current.get, member) || "writable" in (member.load(member, owner) || {});
  if (Reflect.deleteProperty(owner, key)) {
    Object.defineProperty(owner, key, isOurs ? current : {
      get,
      set,
      enumerable: options?.enumerable,
      configurable: true
    });
  }
}
function _describeMember(key, problem) {
  return `Lazy property "${String(key)}" ${problem}`;
}
function _circular(key) {
  throw new ReferenceError(_describeMember(key, "depends on itself"));
}
function _unassigned(key) {
  throw new ReferenceError(_describeMember(key, "was read before it was assigned"));
}
