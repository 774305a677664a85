export const config = {
  name: "app",
  // Read from disk.
  lazy settings: load(this.name),
  verbose: false,
  lazy async remote() {
    return fetch(this.settings.url);
  },
};
