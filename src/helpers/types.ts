// The records that helpers share. `/runtime` reads them from code that other versions of this
// package compiled, so a field may be added here but never renamed, removed or given a new meaning.

export type Key = string | symbol;
export type Initializer = (this: object) => unknown;

export interface Attributes {
  configurable: boolean;
  enumerable: boolean;
  /** False for the getter form, and for a late member that takes one assignment. */
  writable: boolean;
  /** The first read leaves an accessor. (A member under `cache: "slot"` has a `slot` instead.) */
  cache?: "getter";
  resettable?: boolean;
  static?: boolean;
  private?: boolean;
  late?: boolean;
  /** A later member of the literal may replace this one, so `finishLiteral` is to lock it. */
  replaceable?: boolean;
}

/** What one member knows about one object. */
export interface State {
  /** Present once there is a value, which may be `undefined`. */
  value?: unknown;
  /** An object literal's own initializer, until it is released. */
  initializer?: Initializer;
  /** The literal itself, as opposed to a proxy or a copy that shares this state. */
  owner?: object;
  /** Set when the value, if there still is one, is the object's own data property. */
  member?: Member;
  /** The value was read through `super`, behind an override, so heirs do not inherit it. */
  shadowed?: boolean;
}

/** Access to a private field. It holds any value but `undefined`, which stands for "look elsewhere". */
export interface Slot {
  /** False for an object without the field, such as a proxy or an heir. */
  load(object: object): false | { value: unknown; initializer?: Initializer };
  save(object: object, value: unknown, initializer?: Initializer): void;
}

/** One lazy member, shared by all the objects that have it. */
export interface Member {
  key: Key;
  options: Attributes;
  /** The state of `object` itself, not counting what it inherits. */
  load(member: Member, object: object): State | undefined;
  keep(member: Member, receiver: object, value: unknown, assigned: boolean): void;
  slot: Slot | undefined;
  get: PropertyDescriptor["get"];
  /** The member's own setter, never one that the user wrote beside it. */
  set: PropertyDescriptor["set"];
  /** The prototype that holds an instance member's accessor. */
  prototype: object | undefined;
  /** The class that declares a static member. */
  owner: object | undefined;
  /** The non-enumerable key of an object's state. Proxies and descriptor copies carry it along. */
  symbol: symbol;
  /** States of the objects that cannot take `symbol`. An entry here outranks it. */
  side: WeakMap<object, State> | undefined;
  /** False until some object has a state in either place, which spares most classes the search. */
  saved: boolean;
  /** The one state shared by all objects whose value became a data property. */
  settled: State;
  /** Receivers whose initializer is running. */
  running: object[];
}

/** Adds one part of an object literal to the object being built. */
export type Step<Part> = (object: object, part: Part) => void;

export interface Class {
  prototype: object;
}
