export const count = n => /*#__PURE__*/_lazyObject({
  head: n
}, _tail, function () {
  return count(n + 1);
});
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
function _tail(object, initializer) {
  _tail = _lazyProperty("tail", {
    configurable: true,
    enumerable: true,
    writable: true
  });
  _tail(object, initializer);
}
function _lazyObject(...parts) {
  for (let i = 1; i < parts.length; i += 2) parts[i](parts[0], parts[i + 1]);
  return parts[0];
}
