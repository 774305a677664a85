import type { Member, Slot, State } from "./types.js";

/** `Member.load` under `cache: "slot"`. An object with an empty slot inherits no value. */
export function loadSlot(member: Member, receiver: object): State | undefined {
  const { side, slot, symbol } = member;
  for (let object: object | null = receiver; object; object = Object.getPrototypeOf(object) as object | null) {
    const held = (slot as Slot).load(object);
    if (held && "value" in held) return held;
    const state =
      side?.get(receiver) || (symbol && (Object.getOwnPropertyDescriptor(object, symbol)?.value as State)) || held;
    if (state) return state;
  }
}
