import { lazyEach as _lazyEach } from "babel-plugin-lazy-properties/helpers";
export const config = /*#__PURE__*/_lazyEach(/*#__PURE__*/_lazyEach({
  name: "app",
  // Read from disk.
  get settings() {
    return load(this.name);
  },
  verbose: false,
  get remote() {
    return (async () => {
      return fetch(this.settings.url);
    })();
  }
}, ["settings"]), ["remote"], {
  configurable: true,
  enumerable: true,
  writable: false
});
