import { nameFunction as _nameFunction, classMember as _classMember, mayStayAccessor as _mayStayAccessor, keepValue as _keepValue, startRead as _startRead, claimEnumerableField as _claimEnumerableField } from "babel-plugin-lazy-properties/helpers";
function define() {
  return class _Class {
    static #_second = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_classMember(/*#__PURE__*/_nameFunction(this, ""), "second", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter"
    }));
    first = 1;
    get second() {
      const _state = _startRead(_Class.#_second, this);
      if ("value" in _state) return _state.value;
      try {
        return _keepValue(_Class.#_second, this, this.first + 1);
      } finally {
        _state.reading = void 0;
      }
    }
    set second(_value) {
      _keepValue(_Class.#_second, this, _value, true);
    }
    #_claim = _claimEnumerableField(_Class.#_second, this);
  };
}
