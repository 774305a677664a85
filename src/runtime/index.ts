// `babel-plugin-lazy-properties/runtime`. It runs in browsers, and loading it does nothing, so that it tree-shakes.

export { defineLazy } from "./defineLazy.js";
export { force } from "./force.js";
export { isInitialized } from "./isInitialized.js";
export { lateinit, type LateinitDecorator, type LateinitOptions } from "./lateinit.js";
export { lazy, type LazyDecorator, type LazyDecoratorOptions } from "./lazy.js";
export { lazyObject, type LazyValues } from "./lazyObject.js";
export { once, type OnceOptions } from "./once.js";
export { reset } from "./reset.js";
export type { DefineLazyOptions, LazyOptions } from "./settings.js";
