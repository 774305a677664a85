export interface Stream<T> {
  head: T;
  tail: Stream<T>;
}

export function countFrom(start: number): Stream<number> {
  return { head: start, lazy tail: countFrom(start + 1) };
}
