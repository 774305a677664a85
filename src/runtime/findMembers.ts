import { hasValue, isProperty } from "../helpers/states.js";
import type { Key, Member } from "../helpers/types.js";
import { chainOf } from "./chain.js";
import { memberOf } from "./records.js";
import type { Traces } from "./traces.js";

export interface Found {
  /** The object on which a read finds the key, and what it finds there. */
  holder: object;
  property: PropertyDescriptor;
  /** The member whose value a read gives. An ordinary getter may stand in front, and read it as `super.key`. */
  member?: Member;
  /** The members of that name that it, or an eager field, overrides. */
  overridden: Member[];
}

/** The lazy members behind `object[key]`, as far as an accessor or `resettable` still leads to them. */
export function findMembers(object: object, key: Key, traces: Traces): Found | undefined {
  const holders = chainOf(object).filter((link) => Object.hasOwn(link, key));
  if (holders.length === 0) return;
  const properties = holders.map((link) => Object.getOwnPropertyDescriptor(link, key) as PropertyDescriptor);
  const members = [...properties.map(({ get }) => memberOf(get)), ...traces.kept.map((kept) => kept.member)].filter(
    (member): member is Member => member?.key === key,
  );

  const [holder] = holders;
  const [property] = properties;
  const member = hasValue(property) ? members.find((each) => settledAs(each, property, holder, traces)) : members[0];
  return { holder, property, member, overridden: members.filter((each) => each !== member) };
}

/** Whether a data property is the member's value, and not an eager field of the same name. */
function settledAs(member: Member, property: PropertyDescriptor, holder: object, { kept, settled }: Traces): boolean {
  const { object, prototype, side, symbol, options } = member;
  const isLoaded = (): boolean => isProperty(member.load(member, holder));
  if (object) return kept.some((each) => each.member === member && each.home === holder) || isLoaded();
  if (prototype) {
    const couldBe = !options || (!options.cache && (options.writable || !property.writable));
    return couldBe && isLoaded();
  }
  // A class that takes no new keys has the note beside it.
  return side?.get(holder)?.key !== undefined || (settled.has(holder) && settled.get(holder) === symbol);
}
