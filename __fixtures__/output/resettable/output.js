import { resettableLiteral as _resettableLiteral, lazyEach as _lazyEach, classMember as _classMember, resettableStatic as _resettableStatic, keepValue as _keepValue, startStaticRead as _startStaticRead } from "babel-plugin-lazy-properties/helpers";
export const cache = /*#__PURE__*/_lazyEach({
  get table() {
    return build();
  }
}, ["table"], {
  configurable: true,
  enumerable: true,
  writable: true
}, _resettableLiteral);
let Registry = /*#__PURE__*/(() => class Registry {
  static #_entries = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_classMember(this, "entries", {
    configurable: true,
    enumerable: false,
    writable: true,
    "static": true
  }));
  static get entries() {
    const _state = _startStaticRead(Registry.#_entries, this);
    if ("value" in _state) return _state.value;
    try {
      return _keepValue(Registry.#_entries, this, scan());
    } finally {
      _state.reading = void 0;
    }
  }
  static set entries(_value) {
    _keepValue(Registry.#_entries, this, _value, true);
  }
})();
