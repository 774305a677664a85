import { slotMember as _slotMember, startRead as _startRead, isObject as _isObject, circular as _circular, keepValue as _keepValue } from "babel-plugin-lazy-properties/helpers";
let Cart = /*#__PURE__*/(() => {
  class Cart {
    static #_total = /*#__PURE__*/_slotMember(this, "total", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_totalReady in object && (object.#_totalReady ? {
        value: object.#_totalValue
      } : object.#_totalReady === false ? {
        reading: object
      } : {}),
      save(object, state) {
        object.#_totalValue = state.value;
        object.#_totalReady = "value" in state || void 0;
      }
    });
    #_totalValue;
    #_totalReady;
    get total() {
      try {
        if (#_totalReady in this && this.#_totalReady === true) return this.#_totalValue;
      } catch {}
      const _state = _isObject(this) && #_totalReady in this && !Cart.#_total.symbol ? void 0 : _startRead(Cart.#_total, this);
      if (!_state) {
        if (this.#_totalReady === false) _circular("total");
        this.#_totalReady = false;
      } else if ("value" in _state) return _state.value;
      try {
        const _result = sum(this.items);
        if (_state) return _keepValue(Cart.#_total, this, _result);
        this.#_totalValue = _result;
        this.#_totalReady = true;
        return _result;
      } finally {
        if (_state) _state.reading = void 0;else this.#_totalReady ||= void 0;
      }
    }
    set total(_value) {
      _keepValue(Cart.#_total, this, _value, true);
    }
  }
  return Cart;
})();
