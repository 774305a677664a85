import { circular as _circular, unassigned as _unassigned } from "babel-plugin-lazy-properties/helpers";
class Cart {
  #_totalValue;
  #_totalReady;
  #_ownerValue;
  #_ownerReady;
  get #total() {
    if (this.#_totalReady === true) return this.#_totalValue;
    const _initializer = function () {
      return sum(this.items);
    };
    if (this.#_totalReady === false) _circular("#total");
    this.#_totalReady = false;
    try {
      this.#_totalValue = _initializer.call(this);
      this.#_totalReady = true;
    } finally {
      this.#_totalReady ||= void 0;
    }
    return this.#_totalValue;
  }
  set #total(_value) {
    this.#_totalValue = _value;
    this.#_totalReady = true;
  }
  get #owner() {
    if (this.#_ownerReady === true) return this.#_ownerValue;
    _unassigned("#owner");
  }
  set #owner(_value) {
    this.#_ownerValue = _value;
    this.#_ownerReady = true;
  }
}
