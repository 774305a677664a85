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
  static?: boolean;
  late?: boolean;
  /** A later member of the literal may replace this one, so `finishLiteral` is to lock it. */
  replaceable?: boolean;
}

/**
 * What one member knows about one object. It never leads to the `Member`, which all objects share:
 * a deep freeze follows hidden symbols too.
 */
export interface State {
  /** Present once there is a value, which may be `undefined`. */
  value?: unknown;
  /** An object literal's own initializer, until it is released. */
  initializer?: Initializer;
  /** The literal itself, as opposed to a proxy or a copy that shares this state. */
  owner?: object;
  /** The object whose slot has the same value. A function, so that a deep freeze meets no cycle. */
  holder?: () => object;
  /** Present if the value became the object's data property of this name. */
  key?: Key;
  /** Set when this state is that data property's descriptor. */
  writable?: boolean;
}

/** Access to the private fields of a member. */
export interface Slot {
  /** False for an object without the fields, such as a proxy or an heir. */
  load(object: object): State | false;
  save(object: object, state: State): void;
  /** A value in this slot is never also shown to proxies. */
  exclusive?: boolean;
}

/** One lazy member, shared by all the objects that have it. */
export interface Member {
  key: Key;
  options: Attributes;
  /** The state that a read of `receiver` finds: its own, or one that it inherits. Runs no initializer. */
  load(member: Member, receiver: object): State | undefined;
  keep(member: Member, receiver: object, value: unknown, assigned?: boolean): void;
  /** Receivers whose initializer is running. */
  running: object[];
  get?: PropertyDescriptor["get"];
  /** The member's own setter, never one that the user wrote beside it. */
  set?: PropertyDescriptor["set"];
  slot?: Slot;
  /** The prototype that holds an instance member's accessor. */
  prototype?: object;
  /** The class that declares a static member. */
  owner?: object;
  /** The state of all objects whose value became a data property. A non-enumerable instance member does without. */
  settled?: State;
  /** The hidden key of an object's state, made on first need. Proxies, copies and heirs all see it. */
  symbol?: symbol;
  /** States that must not, or cannot, stand under `symbol`. An entry here outranks it. */
  side?: WeakMap<object, State>;
  /** Instances of a derived class that got their value from within a base constructor. */
  early?: WeakSet<object>;
}

/** A getter or setter, which names its member under `Symbol.for("lazy-properties")` if it is a lazy one. */
export type Marked = Record<symbol, Member | undefined>;

/** What `resettable` keeps for `reset()`. It stands under a hidden symbol, and is a function so as to be opaque. */
export type Origin = () => { member: Member; initializer?: Initializer };

/** Adds one part of an object literal to the object being built. */
export type Step<Part> = (object: object, part: Part) => void;

export interface Class {
  prototype: object;
}
