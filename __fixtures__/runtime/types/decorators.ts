// Checked with and without `experimentalDecorators`.

import { lateinit, lazy } from "babel-plugin-lazy-properties/runtime";

export class Report {
  limit = 1;

  @lazy get total() { return 1; }
  @lazy() private get secret() { return "text"; }
  @lazy static get empty() { return new Report(); }
  @lazy({ shared: true, cacheIf: (rows) => rows.length > 0 }) get rows() { return [this.secret]; }
  @lazy({ cacheIf(this: Report, size: number) { return size > this.limit; } }) get size() { return 1; }
  @lazy({ resettable: true }) static get name2() { return ""; }
  // @ts-expect-error: cacheIf takes the getter's type
  @lazy({ cacheIf: (value: string) => value }) get wrong() { return 1; }
  // @ts-expect-error: no such option
  @lazy({ global: true }) get unknown() { return 1; }
  // @ts-expect-error: not on a field
  @lazy field = 1;

  @lateinit title!: string;
  @lateinit({ readonly: true, ignoreInitialUndefined: true }) private id!: number;
  @lateinit() static current: Report;
  // @ts-expect-error: no such option
  @lateinit({ readOnly: true }) other!: string;
}

export const total: number = new Report().total;
