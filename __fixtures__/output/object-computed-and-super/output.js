import { toKey as _toKey, lazyInOrder as _lazyInOrder } from "babel-plugin-lazy-properties/helpers";
const child = (_key => /*#__PURE__*/_lazyInOrder({
  __proto__: base,
  get [_key = /*#__PURE__*/_toKey(key)]() {
    return 1;
  },
  get tags() {
    return [...super.tags, "b"];
  },
  ...rest
}, [[_key, []], [/* @__KEY__ */"tags", []]]))();
