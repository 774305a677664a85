import { nameFunction as _nameFunction, lazyEnumerableField as _lazyEnumerableField, readField as _readField, writeLazy as _writeLazy, claimEnumerableField as _claimEnumerableField } from "babel-plugin-lazy-properties/helpers";
function define() {
  return class _Class {
    static #_second = /*#__PURE__*/_lazyEnumerableField(/*#__PURE__*/_nameFunction(this, ""), "second", {
      configurable: true,
      enumerable: true,
      writable: true,
      cache: "getter"
    });
    first = 1;
    get second() {
      return _readField(_Class.#_second, this, function () {
        return this.first + 1;
      });
    }
    set second(_value) {
      _writeLazy(_Class.#_second, this, _value);
    }
    #_claim = _claimEnumerableField(_Class.#_second, this);
  };
}
