export const count = (n) => ({ head: n, lazy tail: count(n + 1) });
