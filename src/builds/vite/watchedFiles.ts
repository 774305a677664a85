// Learns which files another plugin reads for itself, from those that it asks the bundler to watch.
// Rollup has `getWatchFiles` for this. Rolldown has not, so we listen in on the hook that adds them.

import type { Plugin, Rollup } from "vite" with { "resolution-mode": "import" };

export function onWatchedFile(plugin: Plugin, listener: (filename: string) => void): void {
  if (!plugin.buildStart) return;
  const hook = typeof plugin.buildStart === "function" ? { handler: plugin.buildStart } : plugin.buildStart;
  plugin.buildStart = {
    ...hook,
    handler(settings) {
      return hook.handler.call(listeningTo(this, listener), settings);
    },
  };
}

function listeningTo(context: Rollup.PluginContext, listener: (filename: string) => void): Rollup.PluginContext {
  function addWatchFile(filename: string): void {
    context.addWatchFile(filename);
    listener(filename);
  }
  return new Proxy(context, {
    get(target, key) {
      const value: unknown = key === "addWatchFile" ? addWatchFile : Reflect.get(target, key);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}
