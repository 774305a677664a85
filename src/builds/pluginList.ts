/**
 * A list of plugins that can also be used as its first one. Configs treat an adapter's result as a single plugin, as
 * in `{ ...lazyProperties(), apply: "build" }`, and that must go on lowering their scripts.
 */
export type PluginList<Plugin> = Plugin[] & Plugin;

export function pluginList<Plugin extends object>(plugins: Plugin[]): PluginList<Plugin> {
  return Object.assign([...plugins], plugins[0]);
}
