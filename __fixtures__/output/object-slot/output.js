import { slotStep as _slotStep, lazyObject as _lazyObject } from "babel-plugin-lazy-properties/helpers";
export const point = /*#__PURE__*/_lazyObject({
  x,
  y
}, _length, function () {
  return Math.hypot(x, y);
});
function _length(object, initializer) {
  _length = _slotStep(/* @__KEY__ */"length", {}, function (Base, miss) {
    class Holder extends Base {
      #value;
      #initializer;
      static get() {
        try {
          if (#value in this && this.#initializer === void 0) return this.#value;
        } catch {}
        return miss(this);
      }
      static load(object) {
        if (!(#value in object)) return void 0;
        return object.#initializer ? {
          initializer: object.#initializer
        } : {
          value: object.#value
        };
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
