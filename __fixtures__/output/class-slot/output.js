import { memberInSlot as _memberInSlot, assignValue as _assignValue } from "babel-plugin-lazy-properties/helpers";
let Cart = /*#__PURE__*/(() => {
  class Cart {
    static #_total = /*#__PURE__*/_memberInSlot(this, /* @__KEY__ */"total", {
      has: object => #_totalStatus in object,
      read(object) {
        return {
          status: object.#_totalStatus,
          value: object.#_totalValue
        };
      },
      write(object, status, value) {
        object.#_totalStatus = status;
        object.#_totalValue = value;
      }
    });
    #_totalValue;
    #_totalStatus;
    get total() {
      try {
        if (#_totalStatus in this && this.#_totalStatus === true) return this.#_totalValue;
      } catch {}
      const _member = Cart.#_total;
      const _read = _member.start(this);
      if (_read.hasValue) return _read.value;
      try {
        return _member.finish(_read, sum(this.items));
      } finally {
        _read.reading = void 0;
      }
    }
    set total(_value) {
      _assignValue(Cart.#_total, this, _value);
    }
  }
  return Cart;
})();
