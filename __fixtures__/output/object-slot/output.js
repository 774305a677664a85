import { lazySlotProperty as _lazySlotProperty, lazyObject as _lazyObject } from "babel-plugin-lazy-properties/helpers";
export const point = /*#__PURE__*/_lazyObject({
  x,
  y
}, _length, function () {
  return Math.hypot(x, y);
});
function _length(object, initializer) {
  _length = _lazySlotProperty("length", {
    configurable: true,
    enumerable: true,
    writable: true
  }, function (Base, miss) {
    class Holder extends Base {
      #value;
      #initializer;
      static get() {
        return #value in this && this.#initializer === void 0 ? this.#value : miss(this);
      }
      static load(object) {
        return #value in object && (object.#initializer ? {
          initializer: object.#initializer
        } : {
          value: object.#value
        });
      }
      static save(object, state) {
        object.#value = state.value;
        object.#initializer = state.initializer;
      }
    }
    return Holder;
  });
  _length(object, initializer);
}
