import { resettableLiteral as _resettableLiteral, lazyEach as _lazyEach, staticMember as _staticMember, resettableStatic as _resettableStatic, startStaticRead as _startStaticRead, finishRead as _finishRead, assignValue as _assignValue } from "babel-plugin-lazy-properties/helpers";
export const cache = /*#__PURE__*/_lazyEach({
  get table() {
    return build();
  }
}, [/* @__KEY__ */"table"], {}, _resettableLiteral);
let Registry = /*#__PURE__*/(() => class Registry {
  static #_entries = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_staticMember(this, /* @__KEY__ */"entries"));
  static get entries() {
    const _read = _startStaticRead(Registry.#_entries, this);
    if (_read.hasValue) return _read.value;
    try {
      return _finishRead(_read, scan());
    } finally {
      _read.reading = void 0;
    }
  }
  static set entries(_value) {
    _assignValue(Registry.#_entries, this, _value);
  }
})();
