import { circular as _circular, unassigned as _unassigned } from "babel-plugin-lazy-properties/helpers";
class Cart {
  #_totalValue;
  #_totalReady;
  #_ownerValue;
  #_ownerReady;
  get #total() {
    if (this.#_totalReady === true) return this.#_totalValue;
    if (this.#_totalReady === false) _circular("#total");
    this.#_totalReady = false;
    try {
      const _result = sum(this.items);
      this.#_totalValue = _result;
      this.#_totalReady = true;
      return _result;
    } finally {
      this.#_totalReady ||= void 0;
    }
  }
  set #total(_value) {
    this.#_totalValue = _value;
    this.#_totalReady = true;
  }
  get #owner() {
    if (this.#_ownerReady === true) return this.#_ownerValue;
    if (this.#_ownerReady === false) _circular("#owner");
    this.#_ownerReady = false;
    try {
      const _result = _unassigned("#owner");
      this.#_ownerValue = _result;
      this.#_ownerReady = true;
      return _result;
    } finally {
      this.#_ownerReady ||= void 0;
    }
  }
  set #owner(_value) {
    this.#_ownerValue = _value;
    this.#_ownerReady = true;
  }
}
