let runs = 0;
const key = "computed";
const base = /*#__PURE__*/_lazyObject({}, _list_uelw, function () {
  return [++runs];
}, _assignMembers, {
  plain: 1
});
const child = /*#__PURE__*/_lazyObject({}, /*#__PURE__*/_resettableProperty(_lazyProperty, /*#__PURE__*/_toKey(key), {
  configurable: true,
  enumerable: true,
  writable: true
}), function () {
  return 2;
}, _setPrototype, base, /*#__PURE__*/_withSuper(/*#__PURE__*/_resettableProperty(_lazyProperty, "list", {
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
    static #_z = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_lazyStatic(this, "z", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }));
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
  literal: /*#__PURE__*/_lazyObject({}, _x_bp7k, function () {
    return ++runs;
  })
};
function _findDescriptor(object, key) {
  if (object) {
    return Object.getOwnPropertyDescriptor(object, key) || _findDescriptor(Object.getPrototypeOf(object), key);
  }
}
function _storedState(member, object) {
  return member.side?.get(object) || member.symbol && _findDescriptor(object, member.symbol)?.value;
}
function _loadProperty(member, receiver) {
  const state = _storedState(member, receiver);
  if (state !== member.settled) return state;
  return Object.getOwnPropertyDescriptor(receiver, member.key) || _loadProperty(member, Object.getPrototypeOf(receiver));
}
function _saveAside(member, object, state) {
  (member.side ||= new WeakMap()).set(object, state);
}
function _saveState(member, object, state) {
  const symbol = member.symbol ||= Symbol("lazy");
  const own = Object.getOwnPropertyDescriptor(object, symbol) || {};
  const first = own.value;
  const isLiteral = first?.owner === object;
  const isStored = !member.side?.get(object) && (isLiteral ? own.writable && (object[symbol] = state) : Reflect.defineProperty(object, symbol, {
    value: state,
    writable: true,
    configurable: Object.isExtensible(object)
  }));
  if (isStored) return;
  _saveAside(member, object, state);
  if (isLiteral && Object.isExtensible(first)) Object.assign(first, {
    initializer: void 0,
    owner: void 0
  }, state);
}
function _keepAsProperty(member, receiver, value, assigned) {
  const {
    key,
    options
  } = member;
  const {
    configurable,
    writable
  } = options;
  const own = Object.getOwnPropertyDescriptor(receiver, key);
  const {
    get,
    set
  } = own || _findDescriptor(Object.getPrototypeOf(receiver), key) || {};
  if (get !== member.get && !member.load(member, receiver)?.writable) return _saveAside(member, receiver, {
    value
  });
  const enumerable = own ? own.enumerable : assigned && options.enumerable;
  const staysAccessor = options.cache || set && set !== member.set;
  const descriptor = staysAccessor ? {
    get,
    set,
    enumerable,
    configurable
  } : {
    value,
    writable,
    enumerable,
    configurable
  };
  const state = Reflect.defineProperty(receiver, key, descriptor) && !staysAccessor ? member.settled : {
    value
  };
  if (state) _saveState(member, receiver, state);
}
function _describeMember(key, problem) {
  return 'Lazy property "' + String(key) + '" ' + problem;
}
function _writeLazy(member, receiver, value) {
  if (Object.isFrozen(receiver)) throw new TypeError(_describeMember(member.key, "is frozen"));
  member.keep(member, receiver, value, true);
}
function _markAccessor(accessor, member) {
  accessor[Symbol.for("lazy-properties")] = member;
  return accessor;
}
function _literalAccessor(member, get) {
  const {
    enumerable,
    writable
  } = member.options;
  function set(value) {
    _writeLazy(member, this, value);
  }
  member.get = _markAccessor(get, member);
  member.set = _markAccessor(set, member);
  return writable ? {
    get,
    set,
    enumerable,
    configurable: true
  } : {
    get,
    enumerable,
    configurable: true
  };
}
function _circular(key) {
  throw new ReferenceError(_describeMember(key, "depends on itself"));
}
function _readLazy(member, receiver, fallback) {
  const state = member.load(member, receiver) || {};
  if ("value" in state) return state.value;
  if (member.running.includes(receiver)) _circular(member.key);
  member.running.push(receiver);
  let value;
  try {
    value = (state.initializer || fallback).call(receiver);
  } finally {
    member.running.pop();
  }
  try {
    member.keep(member, receiver, value);
  } catch {
    _saveAside(member, receiver, {
      value
    });
  }
  return value;
}
function _lazyProperty(key, options) {
  const member = {
    key,
    options,
    load: _loadProperty,
    keep: _keepAsProperty,
    running: [],
    settled: {
      key
    }
  };
  function missing() {
    throw new TypeError(_describeMember(key, "has no initializer"));
  }
  const accessor = _literalAccessor(member, function () {
    return _readLazy(member, this, missing);
  });
  return (object, initializer) => {
    _saveState(member, object, {
      initializer,
      owner: object
    });
    Object.defineProperty(object, key, accessor);
  };
}
function _memberOf(accessor) {
  return accessor?.[Symbol.for("lazy-properties")];
}
function _resettableProperty(create, key, ...rest) {
  const step = create(key, ...rest);
  const symbol = Symbol("lazy");
  return (object, initializer) => {
    step(object, initializer);
    const member = _memberOf(Object.getOwnPropertyDescriptor(object, key)?.get);
    const origin = () => ({
      member,
      initializer
    });
    Object.defineProperty(object, symbol, {
      value: origin,
      configurable: true
    });
  };
}
function _list_uelw(object, initializer) {
  _list_uelw = _resettableProperty(_lazyProperty, "list", {
    configurable: true,
    enumerable: true,
    writable: true
  });
  _list_uelw(object, initializer);
}
function _assignMembers(object, part) {
  Object.assign(object, part);
}
function _lazyObject(...parts) {
  for (let i = 1; i < parts.length; i += 2) parts[i](parts[0], parts[i + 1]);
  return parts[0];
}
function _toKey(key) {
  return typeof key === "string" ? key : Reflect.ownKeys(Object.defineProperty({}, key, {}))[0];
}
function _setPrototype(object, prototype) {
  if (prototype === null || Object(prototype) === prototype) Object.setPrototypeOf(object, prototype);
}
function _withSuper(step, method) {
  return (object, part) => {
    step(object, method ? part[method] : part);
    const parent = () => Object.getPrototypeOf(object);
    const handler = {
      get: (_, key, receiver) => Reflect.get(parent(), key, receiver),
      set: (_, key, value, receiver) => Reflect.set(parent(), key, value, receiver)
    };
    Object.setPrototypeOf(part, new Proxy({}, handler));
  };
}
function _appendMembers(object, part) {
  Reflect.ownKeys(part).forEach(key => {
    const descriptor = Object.getOwnPropertyDescriptor(part, key);
    if (descriptor.get && !descriptor.set) delete descriptor.set;
    if (descriptor.set && !descriptor.get) delete descriptor.get;
    Object.defineProperty(object, key, descriptor);
  });
}
function _finishLiteral(object) {
  Reflect.ownKeys(object).forEach(key => {
    const {
      get,
      set
    } = Object.getOwnPropertyDescriptor(object, key);
    const member = _memberOf(get);
    if (_memberOf(set) && _memberOf(set) !== member) Object.defineProperty(object, key, {
      set: void 0
    });
    if (member?.slot && !member.options.configurable) Object.defineProperty(object, key, {
      configurable: false
    });
  });
}
function _nameFunction(target, key) {
  const current = Object.getOwnPropertyDescriptor(target, "name") || {};
  if (typeof current.value !== "string") return target;
  const name = typeof key === "string" ? key : key.description === void 0 ? "" : "[" + key.description + "]";
  return Object.defineProperty(target, "name", {
    value: name
  });
}
function _keepField(member, receiver, value) {
  const {
    key,
    options
  } = member;
  const {
    configurable,
    writable
  } = options;
  const parent = Object.getPrototypeOf(receiver);
  const isReached = Object.getOwnPropertyDescriptor(receiver, key) ? member.load(member, receiver)?.writable : parent === member.prototype || _findDescriptor(parent, key)?.get === member.get;
  if (!isReached || !Reflect.defineProperty(receiver, key, {
    value,
    writable,
    configurable
  })) _saveAside(member, receiver, {
    value
  });
}
function _attachMember(member, home) {
  const {
    key,
    options
  } = member;
  const {
    get,
    set
  } = _findDescriptor(home, key) || {};
  if (!get) return member;
  member.get = _markAccessor(get, member);
  if (options.writable || options.late) member.set = set;
  const enumerable = options.static && options.enumerable;
  Object.defineProperty(home, key, {
    get,
    set,
    enumerable,
    configurable: !member.slot || options.configurable
  });
  return member;
}
function _loadField(member, receiver) {
  const own = Object.getOwnPropertyDescriptor(receiver, member.key);
  const isOurs = own?.enumerable === false && "value" in own && _findDescriptor(Object.getPrototypeOf(receiver), member.key)?.get === member.get;
  return isOurs ? own : _storedState(member, receiver);
}
function _lazyField({
  prototype
}, key, options, keep) {
  return _attachMember({
    key,
    options,
    load: _loadField,
    keep,
    running: [],
    prototype
  }, prototype);
}
function _claimInherited(member, instance) {
  const {
    key,
    early
  } = member;
  if (!Object.prototype.hasOwnProperty.call(instance, key)) return;
  const isOurs = early?.has(instance) && !Object.getOwnPropertyDescriptor(instance, key)?.enumerable;
  if (!isOurs) Reflect.deleteProperty(instance, key);
}
function _watchEarlyValues(member, isPastBase) {
  const keep = member.keep;
  member.keep = (_, receiver, value, assigned) => {
    if (!isPastBase(receiver)) (member.early ||= new WeakSet()).add(receiver);
    keep(member, receiver, value, assigned);
  };
  return member;
}
function _isPrototype(object) {
  return Object.getOwnPropertyDescriptor(object, "constructor")?.value?.prototype === object;
}
function _readField(member, receiver, initializer) {
  return _isPrototype(receiver) ? void 0 : _readLazy(member, receiver, initializer);
}
function _claimField(member, instance) {
  if (Object.prototype.hasOwnProperty.call(instance, member.key) && Object.getOwnPropertyDescriptor(instance, member.key)?.enumerable) {
    Reflect.deleteProperty(instance, member.key);
  }
}
function _lazyStatic(owner, key, options) {
  const member = {
    key,
    options,
    load: _loadProperty,
    keep: _keepAsProperty,
    running: [],
    owner,
    settled: {
      key
    }
  };
  _saveState(member, owner, {});
  return _attachMember(member, owner);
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
function _readStatic(member, receiver, initializer) {
  if (receiver === member.owner) return _readLazy(member, receiver, initializer);
  const state = member.load(member, receiver) || {};
  return "value" in state ? state.value : member.get?.call(member.owner);
}
function _claimStatic(member, owner) {
  const {
    key,
    get,
    set,
    options
  } = member;
  const current = _findDescriptor(owner, key) || {};
  const isOurs = current.get === get || "writable" in (member.load(member, owner) || {});
  if (Reflect.deleteProperty(owner, key)) {
    Object.defineProperty(owner, key, isOurs ? current : {
      get,
      set,
      enumerable: options.enumerable,
      configurable: true
    });
  }
}
function _unassigned(key) {
  throw new ReferenceError(_describeMember(key, "was read before it was assigned"));
}
function _x_bp7k(object, initializer) {
  _x_bp7k = _resettableProperty(_lazyProperty, "x", {
    configurable: true,
    enumerable: true,
    writable: true
  });
  _x_bp7k(object, initializer);
}
