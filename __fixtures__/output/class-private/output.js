import { circular as _circular, unassigned as _unassigned } from "babel-plugin-lazy-properties/helpers";
class Cart {
  #_totalValue;
  #_totalStatus;
  #_ownerValue;
  #_ownerStatus;
  get #total() {
    if (this.#_totalStatus === true) return this.#_totalValue;
    if (this.#_totalStatus === false) _circular("#total");
    this.#_totalStatus = false;
    try {
      const _result = sum(this.items);
      this.#_totalValue = _result;
      this.#_totalStatus = true;
      return _result;
    } finally {
      this.#_totalStatus ||= void 0;
    }
  }
  set #total(_value) {
    this.#_totalValue = _value;
    this.#_totalStatus = true;
  }
  get #owner() {
    if (this.#_ownerStatus === true) return this.#_ownerValue;
    return _unassigned("#owner");
  }
  set #owner(_value) {
    this.#_ownerValue = _value;
    this.#_ownerStatus = true;
  }
}
