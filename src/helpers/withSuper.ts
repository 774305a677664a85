import type { Step } from "./types.js";

/**
 * Wraps a step whose part uses `super`. The part's methods look `super` up from the part, so its
 * prototype forwards to whatever the object's prototype is at that moment. With `method`, the
 * step takes only that method of the part.
 */
export function withSuper(step: Step<unknown>, method?: string): Step<Record<string, unknown>> {
  return (object, part) => {
    step(object, method ? part[method] : part);
    const parent = (): object => Object.getPrototypeOf(object) as object;
    const handler: ProxyHandler<object> = {
      get: (_, key, receiver) => Reflect.get(parent(), key, receiver) as unknown,
      set: (_, key, value, receiver) => Reflect.set(parent(), key, value, receiver),
    };
    Object.setPrototypeOf(part, new Proxy({}, handler));
  };
}
