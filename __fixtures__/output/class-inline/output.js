export let Cart = /*#__PURE__*/(() => class Cart {
  static #_total = /*#__PURE__*/_instanceMember(this, "total");
  items = [];
  get total() {
    const _state = _startRead(Cart.#_total, this);
    if ("value" in _state) return _state.value;
    try {
      return _keepValue(Cart.#_total, this, sum(this.items));
    } finally {
      _state.reading = void 0;
    }
  }
  set total(_value) {
    _keepValue(Cart.#_total, this, _value, true);
  }
})();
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
function _instanceMember({
  prototype
}, key) {
  const member = {
    prototype,
    key,
    load: _loadInstance,
    keep: _keepInstance,
    get: Object.getOwnPropertyDescriptor(prototype, key).get
  };
  member.get[Symbol.for("Lazy property")] = () => member;
  return member;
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
function _startRead(member, receiver) {
  const kept = member.load(member, receiver);
  if (kept && "value" in kept) return kept;
  const state = member.reading && member.reading !== receiver ? (member.readings ||= new WeakMap()).get(receiver) || member.readings.set(receiver, {}).get(receiver) : member;
  if (state.reading) throw new ReferenceError(`Lazy property "${String(member.key)}" depends on itself`);
  state.reading = receiver;
  return state;
}
