export const count = n => /*#__PURE__*/_lazy({
  head: n,
  get tail() {
    return count(n + 1);
  }
}, "tail");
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
function _lazy(literal, key) {
  return Object.defineProperty(literal, key, _literalMember(literal, key, _lookUpGetter(literal, key)));
}
