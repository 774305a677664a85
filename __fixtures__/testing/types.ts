// Type tests. They use getters; the test also checks them with `lazy` in place of each one-line getter.

import { cleanUp, clear, eager, given, subject, type Given } from "babel-plugin-lazy-properties/testing";

type Equal<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Expected>(...proof: Equal<Actual, Expected> extends true ? [] : [never]): void };

interface User {
  role: string;
}
declare function createUser(role: string): User;
declare function connect(): Promise<{ close(): void }>;

const $ = given({
  get greeting() { return `Hello, ${this.user.role}`; },
  role: "user",
  get user() { return createUser(this.role); },
  get tags() { return ["a"]; },
  get db() { return cleanUp(connect(), (db) => db.close()); },
  level: "low" as "low" | "high",
  twice(n: number) { return n * this.tags.length; },
});
typeOf($.role).is<string>();
typeOf($.user).is<User>();
typeOf($.greeting).is<string>();
typeOf($.db).is<Promise<{ close(): void }>>();
typeOf($.twice(1)).is<number>();
// @ts-expect-error -- Not defined.
$.missing;

const $$ = given($, {
  role: "admin",
  level: "high",
  get tags() { return [...super.tags, "b"]; },
  get count() { return this.tags.length + this.extra; },
  get roles() { return [this.user.role]; },
  get user() { return createUser(this.role + this.count); },
  extra: 1,
});
typeOf($$.user).is<User>();
typeOf($$.tags).is<string[]>();
typeOf($$.level).is<"low" | "high">();
typeOf($$.count).is<number>();
typeOf($$.roles).is<string[]>();
typeOf(given($$, { more: true }).count).is<number>();

// @ts-expect-error -- An override keeps the outer type.
given($, { role: 1 });
// @ts-expect-error -- So does a computed one.
given($, { get user() { return "nobody"; }, });
// @ts-expect-error -- `this` is typed.
given($, { get other() { return this.missing; }, });

$.user = createUser("guest");
// @ts-expect-error -- An assignment keeps the type.
$.user = 1;

const named = subject($$, "user");
typeOf(named.subject).is<User>();
typeOf(named.count).is<number>();
typeOf(subject(named, "tags").subject).is<string[]>();
typeOf(given(named, { get subject() { return this.user.role; }, }).subject).is<string>();
typeOf(given(named, { role: "x" }).subject).is<User>();
// @ts-expect-error -- Not defined.
subject($, "count");

eager($$, "user", "count");
// @ts-expect-error -- Not defined.
eager($, "count");
clear($);

function behavesLikeAnAccount(account: Given<{ user: User }>) {
  typeOf(given(account, { get name() { return this.user.role; }, }).name).is<string>();
}
behavesLikeAnAccount($$);

const declared = given<{ id?: number; label: string }>({
  get label() { return `#${this.id}`; },
});
typeOf(given(declared, { id: 1 }).id).is<number | undefined>();
// @ts-expect-error -- Not an object.
given("role");
