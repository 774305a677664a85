import { lazy as _lazy, lazyGetters as _lazyGetters } from "babel-plugin-lazy-properties/helpers";
export const config = /*#__PURE__*/_lazyGetters(/*#__PURE__*/_lazy({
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
}, /* @__KEY__ */"settings"), [/* @__KEY__ */"remote"]);
