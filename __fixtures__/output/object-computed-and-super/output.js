import { toKey as _toKey, lazyProperty as _lazyProperty, withSuper as _withSuper, appendMembers as _appendMembers, finishLiteral as _finishLiteral, lazyObject as _lazyObject } from "babel-plugin-lazy-properties/helpers";
const child = /*#__PURE__*/_lazyObject({
  __proto__: base
}, /*#__PURE__*/_lazyProperty(/*#__PURE__*/_toKey(key), {
  configurable: true,
  enumerable: true,
  writable: true
}), function () {
  return 1;
}, /*#__PURE__*/_withSuper(/*#__PURE__*/_lazyProperty("tags", {
  configurable: true,
  enumerable: true,
  writable: true
}), "initializer"), {
  initializer() {
    return [...super.tags, "b"];
  }
}, _appendMembers, {
  ...rest
}, _finishLiteral);
