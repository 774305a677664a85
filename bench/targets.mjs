// The ratios that the project holds itself to.

/** [kind, workload, our shape, the shape it is compared with, the highest ratio allowed] */
const RUNTIME_TARGETS = [
  ["class", "first read", "default", "lazy-get-decorator", 1.5],
  ["class", "first read", "slot", "lazy-get-decorator", 1 / 4],
  ["class", "first read", "slot", "hand-written #x ??=", 2],
  ["class", "later read", "default", "hand-written getter", 1.25],
  ["class", "later read", "slot", "hand-written #x ??=", 2],
  ["object", "first read", "default", "define-lazy-prop", 1 / 1.5],
  ["object", "first read", "slot", "define-lazy-prop", 1 / 6],
  ["object", "first read", "slot", "hand-written getter", 1 / 3],
  ["object", "later read", "default", "define-lazy-prop", 1 / 3],
  ["object", "later read", "slot", "define-lazy-prop", 1],
  ["object", "bytes", "default", "define-lazy-prop", 0.7],
  ["object", "bytes", "slot", "define-lazy-prop", 0.5],
];

export function runtimeResults(figures) {
  return RUNTIME_TARGETS.map(([kind, workload, ours, theirs, limit]) => ({
    what: `${kind}, ${workload}: ${ours} ÷ ${theirs}`,
    figure: figures[kind]?.[ours]?.[workload] / figures[kind]?.[theirs]?.[workload],
    limit,
  })).filter(({ figure }) => !Number.isNaN(figure));
}

export function printResults(results) {
  const round = (number) => Number(number.toPrecision(number < 100 ? 3 : 4));
  const row = ({ what, figure, limit }) => [
    what,
    { figure: round(figure), "at most": round(limit), met: figure <= limit },
  ];
  console.table(Object.fromEntries(results.map(row)));
}
