// The records that helpers share. `isInitialized`, `force` and `reset` read them from code that other
// versions compiled, so a field may be added here but never renamed or given a new meaning.

export type Key = string | symbol;
export type Initializer = (this: object) => unknown;

export interface Class {
  prototype: object;
}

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

/** The descriptor of an accessor property. */
export interface Accessor {
  get?: ((this: object) => unknown) | undefined;
  set?: ((this: object, value: unknown) => void) | undefined;
  enumerable?: boolean | undefined;
  configurable?: boolean | undefined;
}

/** Where a member's values are kept. */
export interface Storage {
  /** The state that a read of `receiver` finds: its own, or one that it inherits. Runs no initializer. */
  load(member: Member, receiver: object): State | undefined;
  /** Stores the value, and says whether it could. With `accessor`, that is defined in place of a data property. */
  keep(member: Member, receiver: object, value: unknown, isAssigned: boolean, accessor?: PropertyDescriptor): boolean;
}

/** One lazy member: of one literal, or of all the instances of a class. */
export interface Member extends Storage {
  key: Key;
  /** Absent for a literal's member that is configurable, enumerable and writable. */
  options?: Attributes | undefined;
  get?: Accessor["get"];
  /** The member's own setter, never one that the user wrote beside it. */
  set?: Accessor["set"];
  /** States that must not, or cannot, stand on their object. An entry here outranks any other. */
  side?: WeakMap<object, State> | undefined;
  /** The latest read that began while no other was running. */
  outerRead?: RunningRead | undefined;
  /** The reads that began inside that one, by receiver. */
  innerReads?: WeakMap<object, RunningRead> | undefined;
  /** Called once a value has been kept for `receiver`. */
  onKeep?(member: Member, receiver: object): void;

  /** The object literal that has the member, until it has its value. */
  object?: object | undefined;
  /** A literal's initializer. */
  compute?: Initializer | undefined;
  /** The value of a literal that was frozen or sealed, and so could not take it. */
  own?: State | undefined;
  /** `reset()` or `retry` may take the literal's value back, so `object` has to stay. */
  canForget?: boolean;
  /** The initializer that `reset()` gives back to a literal. */
  resettable?: Initializer | undefined;
  /** The hidden key that leads `reset()` from an object to this member of a literal. */
  trace?: symbol;

  /** The prototype that holds an instance member's accessor. */
  prototype?: object;
  /** The class that declares a static member. */
  owner?: object;
  /** The hidden key of an object's state, made on first need. Proxies and copies see it too. */
  symbol?: symbol;
  /** The state under that key of each object whose value became its own property. */
  settled?: State;
  /** Instances of a derived class that got their value from within a base constructor. */
  early?: WeakSet<object>;

  /** Under `cache: "slot"`. */
  slot?: Slot;
  /** For a member that may stay an accessor, the storage that it would otherwise have. */
  plain?: Storage | undefined;
  /** Promises that are kept only until they reject. */
  pending?: WeakSet<object>;
}

/**
 * What one member knows about one object. It never leads to the `Member`, which many objects may
 * share: a deep freeze follows hidden symbols too.
 */
export interface State {
  /** Present once there is a value, which may be `undefined`. */
  value?: unknown;
  /** Present if that value is the object's own data property. */
  writable?: boolean | undefined;
  /** In place of a value: a note that the value became the property of this name. */
  key?: Key;
  /** What a literal's slot holds before it has a value. */
  initializer?: Initializer | undefined;
  /** The receiver, while the initializer runs for a slot. */
  reading?: object | undefined;
  /** The object whose slot has the same value. A function, so that a deep freeze meets no cycle. */
  holder?: () => object;
}

export type Read = AnsweredRead | RunningRead;

export interface AnsweredRead {
  hasValue: true;
  /** Typed `never`, so that a getter which returns it has the type of its initializer alone. */
  value: never;
}

export interface RunningRead {
  hasValue: false;
  member: Member;
  /** The receiver. The getter clears this when its initializer has returned or thrown. */
  reading: object | undefined;
  /** The value is to go straight into the receiver's private fields. */
  isInSlot?: boolean;
}

/** A place for one state on each object, out of sight. */
export interface Slot {
  /** Nothing for an object without the slot, such as a proxy. */
  load(object: object): State | undefined;
  save(object: object, state: State): void;
  /** A value in this slot is never also shown to proxies. */
  exclusive?: boolean;
}

/** A class that gives any object the private fields for one member of a literal, with the getter that reads them. */
export interface LiteralSlot extends Slot {
  new (object: object): object;
  get: (this: object) => unknown;
}

/** Nothing at first, the read while the initializer runs, and then `true`. */
export type SlotStatus = RunningRead | true | undefined;

/** How helpers reach the two private fields that a class has for a member under `cache: "slot"`. */
export interface SlotFields {
  has(object: object): boolean;
  read(object: object): { status: SlotStatus; value: unknown };
  write(object: object, status: SlotStatus, value: unknown): void;
}

/** What the getter of such a member calls for a first read. */
export interface SlotReads {
  start(receiver: object): Read;
  finish<T>(read: RunningRead, value: T): T;
}

/** What a getter that a first read has left behind holds. */
export interface Held {
  member: Member;
  hasValue: boolean;
  value?: unknown;
}

/** A function that leads to `T` under a registered symbol. The second function keeps a deep freeze out. */
export type Marked<T> = Record<symbol, (() => T) | undefined>;

/** What an option adds to a member. */
export type Feature = (member: Member) => Member;

/** What `resettable` leaves on an object for `reset()`. It is a function so as to be opaque. */
export type Origin = () => { member: Member; initializer?: Initializer };

/** Adds one part of an object literal to the object being built. */
export type Step<Part> = (object: object, part: Part) => void;
