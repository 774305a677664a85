export let Cart = /*#__PURE__*/(() => {
  class Cart {
    static #_total = /*#__PURE__*/_lazyField(this, "total", {
      configurable: true,
      enumerable: false,
      writable: true
    }, _keepField);
    items = [];
    get total() {
      return _readField(Cart.#_total, this, function () {
        return sum(this.items);
      });
    }
    set total(_value) {
      _writeLazy(Cart.#_total, this, _value);
    }
  }
  return Cart;
})();
function _findDescriptor(object, key) {
  if (object) {
    return Object.getOwnPropertyDescriptor(object, key) || _findDescriptor(Object.getPrototypeOf(object), key);
  }
}
function _saveAside(member, object, state) {
  (member.side ||= new WeakMap()).set(object, state);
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
function _markAccessor(accessor, member) {
  accessor[Symbol.for("lazy-properties")] = member;
  return accessor;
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
function _storedState(member, object) {
  return member.side?.get(object) || member.symbol && _findDescriptor(object, member.symbol)?.value;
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
function _isPrototype(object) {
  return Object.getOwnPropertyDescriptor(object, "constructor")?.value?.prototype === object;
}
function _describeMember(key, problem) {
  return 'Lazy property "' + String(key) + '" ' + problem;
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
function _readField(member, receiver, initializer) {
  return _isPrototype(receiver) ? void 0 : _readLazy(member, receiver, initializer);
}
function _writeLazy(member, receiver, value) {
  if (Object.isFrozen(receiver)) throw new TypeError(_describeMember(member.key, "is frozen"));
  member.keep(member, receiver, value, true);
}
