import { memberOf } from "./memberOf.js";
import type { Initializer, Key, Member, Origin, Step } from "./types.js";

/** Like `create(key, ...rest)`, but each object also keeps its initializer for good. */
export function resettableProperty<Rest extends unknown[]>(
  create: (key: Key, ...rest: Rest) => Step<Initializer>,
  key: Key,
  ...rest: Rest
): Step<Initializer> {
  const step = create(key, ...rest);
  const symbol = Symbol("lazy");
  return (object, initializer) => {
    step(object, initializer);
    const member = memberOf(Object.getOwnPropertyDescriptor(object, key)?.get) as Member;
    const origin: Origin = () => ({ member, initializer });
    Object.defineProperty(object, symbol, { value: origin, configurable: true });
  };
}
