import { describeMember } from "./describeMember.js";
import { findDescriptor } from "./findDescriptor.js";
import { keepInSlot } from "./keepInSlot.js";
import { literalAccessor } from "./literalAccessor.js";
import type { literalSlot } from "./literalSlot.js";
import { loadSlot } from "./loadSlot.js";
import { readLazy } from "./readLazy.js";
import type { Attributes, Initializer, Key, Member, Step } from "./types.js";

/** A lazy member of an object literal, under `cache: "slot"`. */
export function lazySlotProperty(key: Key, options: Attributes, createSlot: typeof literalSlot): Step<Initializer> {
  // A subclass puts its private fields on whatever its base constructor returns.
  function Base(object: object): object {
    return object;
  }
  function missing(): never {
    throw new TypeError(
      describeMember(key, 'is in a private slot (cache: "slot"), which a proxy or a copy does not have'),
    );
  }
  function keep(member: Member, receiver: object, value: unknown, assigned?: boolean): void {
    if (assigned && !loadSlot(member, receiver)) missing();
    keepInSlot(member, receiver, value);
    // As with any property, an assignment gives an heir a key of its own.
    const isInherited =
      assigned && findDescriptor(receiver, key)?.get === member.get && !Object.getOwnPropertyDescriptor(receiver, key);
    if (isInherited) Reflect.defineProperty(receiver, key, accessor);
  }
  const Holder = createSlot(Base as unknown as new () => object, (receiver) => readLazy(member, receiver, missing));
  const member: Member = { key, options, load: loadSlot, keep, running: [], slot: Holder };
  const accessor = literalAccessor(member, Holder.get);
  if (!options.replaceable) accessor.configurable = options.configurable;
  return (object, initializer) => {
    Holder.save(new Holder(object), { initializer });
    Object.defineProperty(object, key, accessor);
  };
}
