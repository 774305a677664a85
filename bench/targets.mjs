// The ratios that the project holds itself to.

const isNode20 = process.versions.node.startsWith("20.");

/** [kind, workload, our shape, the shape it is compared with, the highest ratio allowed] */
const RUNTIME_TARGETS = [
  ["class", "first read", "default", "hand-written getter", 1.25],
  ["class", "later read", "default", "hand-written getter", 1.25],
  ["class", "first read", "slot", "hand-written #x ??=", 1.5],
  ["class", "later read", "slot", "hand-written #x ??=", 2],
  ["object", "first read", "default", "define-lazy-prop", isNode20 ? 1.35 : 1.2],
  ["object", "later read", "default", "hand-written getter", 1.15],
  ["object", "first read", "getter", "hand-written, to a getter", 2.5],
  ["object", "first read", "slot", "define-lazy-prop", 0.25],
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
