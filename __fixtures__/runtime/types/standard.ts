import { lateinit, lazy } from "babel-plugin-lazy-properties/runtime";

export class Socket {
  @lazy get #key() { return 1; }
  @lazy({ shared: true }) static get #pool() { return [1]; }
  @lateinit accessor #url!: string;
  @lateinit({ readonly: true }) accessor port!: number;
  // @ts-expect-error: not on a method
  @lazy method() {}
  // @ts-expect-error: not on a getter
  @lateinit get getter() { return 1; }
}
