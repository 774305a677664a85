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
}

/**
 * What one member knows about one object. It never leads to the `Member`, which many objects may
 * share: a deep freeze follows hidden symbols too.
 */
export interface State {
  /** Present once there is a value, which may be `undefined`. */
  value?: unknown;
  /** What a literal's slot holds before it has a value. */
  initializer?: Initializer;
  /** The object whose slot has the same value. A function, so that a deep freeze meets no cycle. */
  holder?: () => object;
  /** Present if the value became the own property, of this name, of a class or an instance. */
  key?: Key;
  /** The same for a literal's member: the object whose own property the value became. */
  object?: object;
  /** Set when this state is that property's descriptor. */
  writable?: boolean;
  /** While an initializer runs, its receiver. */
  reading?: object;
}

/** Access to the private fields of a member. */
export interface Slot {
  /** False for an object without the fields, such as a proxy or an heir. */
  load(object: object): State | false;
  save(object: object, state: State): void;
  /** A value in this slot is never also shown to proxies. */
  exclusive?: boolean;
}

/** One lazy member: of one literal, or of all the instances of a class. */
export interface Member {
  key: Key;
  /** Absent for the defaults. */
  options?: Attributes;
  /** The state that a read of `receiver` finds: its own, or one that it inherits. Runs no initializer. */
  load(member: Member, receiver: object): State | undefined;
  /** Stores the value, and returns something truthy if it could. `descriptor` replaces that of a default member's value. */
  keep(member: Member, receiver: object, value: unknown, assigned?: boolean, descriptor?: PropertyDescriptor): unknown;
  get?: PropertyDescriptor["get"];
  /** The member's own setter, never one that the user wrote beside it. */
  set?: PropertyDescriptor["set"];
  slot?: Slot;

  /** The object literal that has the member. */
  object?: object;
  /** The prototype that holds an instance member's accessor. */
  prototype?: object;
  /** The class that declares a static member. */
  owner?: object;

  /** A literal's initializer, until it is released. */
  compute?: Initializer;
  /** The initializer that `reset` gives back to a literal. */
  resettable?: Initializer;
  /** Promises that are kept only until they reject. */
  pending?: WeakSet<object>;
  /** The state of the literal itself. */
  own?: State;
  /** The state of all objects whose value became their own property, where a note of that is kept. */
  settled?: State;
  /** The hidden key of an object's state, made on first need. Proxies, copies and heirs all see it. */
  symbol?: symbol;
  /** States that must not, or cannot, stand on the object. An entry here outranks any other. */
  side?: WeakMap<object, State>;
  /** Instances of a derived class that got their value from within a base constructor. */
  early?: WeakSet<object>;

  /** The receiver of the outermost read that is running the initializer. */
  reading?: object;
  /** The reads that run inside that one, by receiver. */
  readings?: WeakMap<object, State>;
}

/** What a getter that a first read has left behind holds. */
export interface Held {
  member: Member;
  value?: unknown;
}

/** What an option adds to a member. */
export type Feature = (member: Member) => Member;

/** What `resettable` keeps for `reset()`. It is a function so as to be opaque. */
export type Origin = () => { member: Member; initializer?: Initializer };

/** Adds one part of an object literal to the object being built. */
export type Step<Part> = (object: object, part: Part) => void;

export interface Class {
  prototype: object;
}
