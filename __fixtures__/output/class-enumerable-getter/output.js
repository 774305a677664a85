import { nameFunction as _nameFunction, enumerableMember as _enumerableMember, mayStayAccessor as _mayStayAccessor, startRead as _startRead, finishRead as _finishRead, assignValue as _assignValue, claimEnumerableField as _claimEnumerableField } from "babel-plugin-lazy-properties/helpers";
function define() {
  return class _Class {
    static #_second = /*#__PURE__*/_mayStayAccessor(/*#__PURE__*/_enumerableMember(/*#__PURE__*/_nameFunction(this, ""), /* @__KEY__ */"second", {
      cache: "getter"
    }));
    first = 1;
    get second() {
      const _read = _startRead(_Class.#_second, this);
      if (_read.hasValue) return _read.value;
      try {
        return _finishRead(_read, this.first + 1);
      } finally {
        _read.reading = void 0;
      }
    }
    set second(_value) {
      _assignValue(_Class.#_second, this, _value);
    }
    #_claim = _claimEnumerableField(_Class.#_second, this);
  };
}
