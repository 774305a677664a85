import { lazyProperty as _lazyProperty, assignMembers as _assignMembers, lazyObject as _lazyObject } from "babel-plugin-lazy-properties/helpers";
export const config = /*#__PURE__*/_lazyObject({
  name: "app"
}, _settings,
// Read from disk.
function () {
  return load(this.name);
}, _assignMembers, {
  verbose: false
}, _remote, async function () {
  return fetch(this.settings.url);
});
function _settings(object, initializer) {
  _settings = _lazyProperty("settings", {
    configurable: true,
    enumerable: true,
    writable: true
  });
  _settings(object, initializer);
}
function _remote(object, initializer) {
  _remote = _lazyProperty("remote", {
    configurable: true,
    enumerable: true,
    writable: false
  });
  _remote(object, initializer);
}
