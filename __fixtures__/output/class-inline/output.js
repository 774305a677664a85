export let Cart = /*#__PURE__*/(() => class Cart {
  static #_total = /*#__PURE__*/_instanceMember(this, /* @__KEY__ */"total");
  items = [];
  get total() {
    const _read = _startRead(Cart.#_total, this);
    if (_read.hasValue) return _read.value;
    try {
      return _finishRead(_read, sum(this.items));
    } finally {
      _read.reading = void 0;
    }
  }
  set total(_value) {
    _assignValue(Cart.#_total, this, _value);
  }
})();
function _findDescriptor(object, key) {
  if (!object) return void 0;
  return Object.getOwnPropertyDescriptor(object, key) || _findDescriptor(Reflect.getPrototypeOf(object), key);
}
function _markGetter(getter, getMember) {
  getter[Symbol.for("Lazy property")] = getMember;
}
function _withoutPrototype(object) {
  return Object.setPrototypeOf(object, null);
}
function _attachMember(member, home, options) {
  const {
    get,
    set
  } = _findDescriptor(home, member.key) || {};
  member.options = Object.assign({
    configurable: true,
    enumerable: false,
    writable: !!set
  }, options);
  member.get = get;
  member.set = member.options.writable || member.options.late ? set : void 0;
  if (get) _markGetter(get, () => member);
  return _withoutPrototype(member);
}
function _hasOwn(object, key) {
  return Object.prototype.hasOwnProperty.call(object, key);
}
function _isPrototype(object) {
  if (!_hasOwn(object, "constructor")) return false;
  const prototype = _findDescriptor(object, "constructor")?.value?.prototype;
  return !!prototype && Object.getPrototypeOf(prototype) === Reflect.getPrototypeOf(object);
}
function _hasValue(state) {
  return !!state && "value" in state && _hasOwn(state, "value");
}
function _findGetter(object, key) {
  return _findDescriptor(object, key)?.get;
}
function _loadInstance(member, receiver) {
  const {
    key
  } = member;
  if (_isPrototype(receiver)) return {
    value: void 0
  };
  const own = _hasOwn(receiver, key) ? _findDescriptor(receiver, key) : void 0;
  const isOurs = _hasValue(own) && !own.enumerable && _findGetter(Reflect.getPrototypeOf(receiver), key) === member.get;
  return isOurs ? {
    value: own.value,
    writable: own.writable
  } : member.side?.get(receiver);
}
function _isProperty(state) {
  return !!state && _hasOwn(state, "writable");
}
function _valueDescriptor(member, value, isAssigned) {
  const {
    writable,
    configurable,
    enumerable
  } = member.options || {
    writable: true,
    configurable: true,
    enumerable: true
  };
  const addsKey = isAssigned && enumerable;
  return addsKey ? {
    value,
    writable,
    configurable,
    enumerable
  } : {
    value,
    writable,
    configurable
  };
}
function _keepInstance(member, receiver, value, isAssigned, accessor) {
  const {
    key
  } = member;
  const isDirectInstance = Reflect.getPrototypeOf(receiver) === member.prototype && !_hasOwn(receiver, key);
  const reachesGetter = isDirectInstance || _findGetter(receiver, key) === member.get;
  const isOurs = reachesGetter || _isProperty(member.load(member, receiver)) || isAssigned && !(key in receiver);
  return isOurs && Reflect.defineProperty(receiver, key, accessor || _valueDescriptor(member, value, isAssigned));
}
function _instanceMember({
  prototype
}, key, options) {
  return _attachMember({
    key,
    prototype,
    load: _loadInstance,
    keep: _keepInstance
  }, prototype, options);
}
function _answerWith(value) {
  return {
    hasValue: true,
    value: value
  };
}
function _isReading({
  outerRead,
  innerReads
}, receiver) {
  const read = outerRead?.reading === receiver ? outerRead : innerReads?.get(receiver);
  return !!read?.reading;
}
function _lazyError(Type, key, problem, entry) {
  const error = new Type(`Lazy property "${String(key)}" ${problem}`);
  Error.captureStackTrace?.(error, entry);
  return error;
}
function _circular(key, entry = _circular) {
  throw _lazyError(ReferenceError, key, "depends on itself", entry);
}
function _startRead(member, receiver) {
  const state = member.load(member, receiver);
  if (_hasValue(state)) return _answerWith(state.value);
  if (_isReading(member, receiver)) _circular(member.key, member.get);
  const read = {
    hasValue: false,
    member,
    reading: receiver
  };
  if (member.outerRead?.reading) (member.innerReads ||= new WeakMap()).set(receiver, read);else member.outerRead = read;
  return read;
}
function _saveAside(member, object, state) {
  (member.side ||= new WeakMap()).set(object, state);
}
function _storeValue(member, receiver, value, isAssigned) {
  let isKept = false;
  try {
    isKept = member.keep(member, receiver, value, isAssigned);
  } catch (error) {
    if (isAssigned) throw error;
  }
  if (!isKept) _saveAside(member, receiver, {
    value
  });
  member.onKeep?.(member, receiver);
}
function _finishRead(read, value) {
  _storeValue(read.member, read.reading, value, false);
  return value;
}
function _assignValue(member, receiver, value) {
  if (Object.isFrozen(receiver)) {
    const problem = "is frozen: its object is frozen, or sealed with no writable data property";
    throw _lazyError(TypeError, member.key, problem, member.set);
  }
  _storeValue(member, receiver, value, true);
}
