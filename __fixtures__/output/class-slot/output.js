import { slotMember as _slotMember, startRead as _startRead, finishRead as _finishRead, isObject as _isObject, circular as _circular, keepValue as _keepValue } from "babel-plugin-lazy-properties/helpers";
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
      const _initializer = function () {
        return sum(this.items);
      };
      if (!(_isObject(this) && #_totalReady in this) || Cart.#_total.symbol) return _finishRead(_startRead(Cart.#_total, this), Cart.#_total, this, _initializer);
      if (this.#_totalReady === false) _circular("total");
      this.#_totalReady = false;
      try {
        const _result = _initializer.call(this);
        this.#_totalValue = _result;
        this.#_totalReady = true;
        return _result;
      } finally {
        this.#_totalReady ||= void 0;
      }
    }
    set total(_value) {
      _keepValue(Cart.#_total, this, _value, true);
    }
  }
  return Cart;
})();
