import { lazySlotMember as _lazySlotMember, readField as _readField, circular as _circular, writeLazy as _writeLazy } from "babel-plugin-lazy-properties/helpers";
let Cart = /*#__PURE__*/(() => {
  class Cart {
    static #_total = /*#__PURE__*/_lazySlotMember(this, "total", {
      configurable: true,
      enumerable: false,
      writable: true
    }, {
      load: object => #_totalReady in object && (object.#_totalReady ? {
        value: object.#_totalValue
      } : {}),
      save(object, state) {
        object.#_totalValue = state.value;
        object.#_totalReady = "value" in state || void 0;
      }
    });
    #_totalValue;
    #_totalReady;
    get total() {
      if (#_totalReady in this && this.#_totalReady === true) return this.#_totalValue;
      const _initializer = function () {
        return sum(this.items);
      };
      if (!(#_totalReady in this) || Cart.#_total.symbol) return _readField(Cart.#_total, this, _initializer);
      if (this.#_totalReady === false) _circular("total");
      this.#_totalReady = false;
      try {
        this.#_totalValue = _initializer.call(this);
        this.#_totalReady = true;
      } finally {
        this.#_totalReady ||= void 0;
      }
      return this.#_totalValue;
    }
    set total(_value) {
      _writeLazy(Cart.#_total, this, _value);
    }
  }
  return Cart;
})();
