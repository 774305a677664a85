export const count = n => /*#__PURE__*/_lazy({
  head: n,
  get tail() {
    return count(n + 1);
  }
}, /* @__KEY__ */"tail");
function _findDescriptor(object, key) {
  if (!object) return void 0;
  return Object.getOwnPropertyDescriptor(object, key) || _findDescriptor(Reflect.getPrototypeOf(object), key);
}
function _findGetter(object, key) {
  return _findDescriptor(object, key)?.get;
}
function _hasOwn(object, key) {
  return Object.prototype.hasOwnProperty.call(object, key);
}
function _hasValue(state) {
  return !!state && "value" in state && _hasOwn(state, "value");
}
function _propertyState(object, key) {
  const descriptor = Object.getOwnPropertyDescriptor(object, key);
  return _hasValue(descriptor) ? {
    value: descriptor.value,
    writable: descriptor.writable
  } : void 0;
}
function _loadLiteral(member, receiver) {
  const aside = member.side?.get(receiver);
  if (_hasValue(aside)) return aside;
  const isLiteralRead = !member.object;
  const mayBeLiteral = isLiteralRead && _findGetter(Reflect.getPrototypeOf(receiver), member.key) !== member.get;
  const wasReplaced = !!aside || mayBeLiteral;
  const property = wasReplaced ? _propertyState(receiver, member.key) : void 0;
  return property || member.own;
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
function _saveAside(member, object, state) {
  (member.side ||= new WeakMap()).set(object, state);
}
function _keepLiteral(member, receiver, value, isAssigned, accessor) {
  const {
    key
  } = member;
  const getter = _findGetter(receiver, key);
  const isOurs = getter ? getter === member.get : isAssigned || _isProperty(member.load(member, receiver));
  if (!isOurs) return false;
  const isLiteral = receiver === member.object;
  const isReplaced = Reflect.defineProperty(receiver, key, accessor || _valueDescriptor(member, value, isAssigned));
  member.side?.delete(receiver);
  if (isReplaced) {
    if (isLiteral && !member.canForget) member.object = void 0;else _saveAside(member, receiver, {
      key
    });
  } else if (isLiteral) {
    member.own = {
      value
    };
    member.compute = void 0;
  }
  return isReplaced || isLiteral;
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
function _markGetter(getter, getMember) {
  getter[Symbol.for("Lazy property")] = getMember;
}
function _literalMember(literal, key, compute) {
  const member = {
    key,
    object: literal,
    compute,
    load: _loadLiteral,
    keep: _keepLiteral,
    get() {
      const read = _startRead(member, this);
      if (read.hasValue) return read.value;
      try {
        return _finishRead(read, member.compute.call(this));
      } finally {
        read.reading = void 0;
      }
    },
    set(value) {
      _assignValue(member, this, value);
    },
    options: void 0,
    side: void 0,
    own: void 0,
    outerRead: void 0,
    innerReads: void 0
  };
  _markGetter(member.get, () => member);
  return member;
}
function _withoutPrototype(object) {
  return Object.setPrototypeOf(object, null);
}
function _asAccessor(accessor) {
  const descriptor = accessor;
  return "value" in descriptor || "writable" in descriptor ? _withoutPrototype(descriptor) : descriptor;
}
function _defineAccessor(object, key, accessor) {
  return Reflect.defineProperty(object, key, _asAccessor(accessor));
}
function _lazy(literal, key) {
  const compute = _findGetter(literal, key);
  if (!compute) return literal;
  const {
    get,
    set
  } = _literalMember(literal, key, compute);
  _defineAccessor(literal, key, {
    get,
    set
  });
  return literal;
}
