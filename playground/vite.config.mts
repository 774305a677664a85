import { build, defineConfig, type Plugin, type Rolldown } from "vite";

/** `import text from "./file.ts?script"` gives the file, bundled, as a string: the sandbox cannot load a URL. */
function scriptAsText(): Plugin {
  return {
    name: "script-as-text",
    enforce: "pre",
    async load(id) {
      const [entry, query] = id.split("?");
      if (query !== "script") return;
      const [{ output }] = (await build({
        configFile: false,
        logLevel: "warn",
        build: { write: false, minify: false, lib: { entry, formats: ["iife"], name: "script" } },
      })) as Rolldown.RolldownOutput[];
      const [{ code, moduleIds }] = output;
      for (const file of moduleIds) if (!file.startsWith("\0")) this.addWatchFile(file);
      return `export default ${JSON.stringify(code)};`;
    },
  };
}

export default defineConfig({
  base: "./",
  plugins: [scriptAsText()],
  server: { host: "127.0.0.1" },
  // Vite's scan misses a worker's imports, and would reload the page on meeting them.
  optimizeDeps: { entries: ["index.html", "src/compiler/worker.ts"] },
  // Babel alone is 3 MB.
  build: { chunkSizeWarningLimit: 4000 },
});
