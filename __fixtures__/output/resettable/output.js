import { lazyProperty as _lazyProperty, resettableProperty as _resettableProperty, lazyObject as _lazyObject, lazyStatic as _lazyStatic, resettableStatic as _resettableStatic, readStatic as _readStatic, writeLazy as _writeLazy } from "babel-plugin-lazy-properties/helpers";
export const cache = /*#__PURE__*/_lazyObject({}, _table, function () {
  return build();
});
let Registry = /*#__PURE__*/(() => {
  class Registry {
    static #_entries = /*#__PURE__*/_resettableStatic(/*#__PURE__*/_lazyStatic(this, "entries", {
      configurable: true,
      enumerable: false,
      writable: true,
      "static": true
    }));
    static get entries() {
      return _readStatic(Registry.#_entries, this, function () {
        return scan();
      });
    }
    static set entries(_value) {
      _writeLazy(Registry.#_entries, this, _value);
    }
  }
  return Registry;
})();
function _table(object, initializer) {
  _table = _resettableProperty(_lazyProperty, "table", {
    configurable: true,
    enumerable: true,
    writable: true
  });
  _table(object, initializer);
}
