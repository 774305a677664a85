import type { Language } from "./settings.ts";

export interface Example {
  name: string;
  language: Language;
  source: string;
  /** Every example sets this option, so that the one that needs it does not leave it on for the rest. */
  resettable?: boolean;
}

/** Each one runs to its end under every position. */
export const EXAMPLES: readonly Example[] = [
  {
    name: "An endless stream",
    language: "javascript",
    source: `// Each tail is made when it is first read.
const from = (n) => ({ head: n, lazy tail: from(n + 1) });

const take = (list, n) =>
  n ? [list.head, ...take(list.tail, n - 1)] : [];

const numbers = from(1);
console.log(numbers);

// Reads its lazy properties, and fills the table below.
inspect(numbers);
console.log(take(numbers, 5));
`,
  },
  {
    name: "A cycle",
    language: "javascript",
    source: `// Objects may refer to each other before both exist.
const hen = { name: "hen", lazy lays: egg };
const egg = { name: "egg", lazy hatches: hen };

inspect(hen);
console.log(hen.lays.hatches.lays.name);

// A value that needs itself is an error, and nothing is kept.
const paradox = { lazy a: this.b, lazy b: this.a };

inspect(paradox, "a");
`,
  },
  {
    name: "An expensive class field",
    language: "javascript",
    source: `class Primes {
  constructor(limit) {
    this.limit = limit;
  }

  lazy count = countPrimes(this.limit);
}

const primes = new Primes(100_000);
console.log("Constructed, and nothing counted yet");

inspect(primes);
console.log(primes.count, primes.count);

function countPrimes(limit) {
  console.log("Counting…");
  const isComposite = new Uint8Array(limit);
  let count = 0;
  for (let n = 2; n < limit; n++) {
    if (isComposite[n]) continue;
    count++;
    for (let m = n * n; m < limit; m += n) isComposite[m] = 1;
  }
  return count;
}
`,
  },
  {
    name: 'A getter with "use lazy"',
    language: "javascript",
    source: `// Standard syntax, which every editor and linter can read.
class Cart {
  prices = [3, 4, 5];

  // The same member as: lazy total() { … }
  get total() {
    "use lazy";
    console.log("Adding up…");
    return this.prices.reduce((sum, price) => sum + price);
  }
}

const cart = new Cart();
inspect(cart);
console.log(cart.total, cart.total);
`,
  },
  {
    name: "JSON",
    language: "javascript",
    source: `// The text is the same before and after a read.
const order = () => ({ price: 4, lazy total: this.price * 3 });

const read = order();
inspect(read);
console.log("unread", JSON.stringify(order()));
console.log("read  ", JSON.stringify(read));

// A class's lazy field stays out, unless it is enumerable.
class Square {
  side = 5;
  lazy area = this.side ** 2;
}

const square = new Square();
inspect(square);
console.log(JSON.stringify(square));
`,
  },
  {
    name: "A frozen object",
    language: "javascript",
    source: `// Nothing can be redefined, yet the value is computed once.
let runs = 0;
const config = Object.freeze({ lazy id: ++runs });

inspect(config);
console.log(config.id, config.id, { runs });

try {
  config.id = 0;
} catch (error) {
  console.log(error);
}
`,
  },
  {
    name: "A late field",
    language: "typescript",
    source: `// No initializer: a read throws until it is assigned.
class Session {
  lazy user!: string;
}

const session = new Session();
inspect(session);

session.user = "guest";
inspect(session);

// Where it is not writable, a second assignment throws.
try {
  session.user = "admin";
  console.log("Now", session.user);
} catch (error) {
  console.log(error);
}
`,
  },
  {
    name: "Resetting",
    language: "javascript",
    resettable: true,
    source: `import { isInitialized, reset } from "babel-plugin-lazy-properties/runtime";

const cart = { count: 2, lazy total: this.count * 5 };
inspect(cart);
cart.count = 3;

// Works only if resettable and configurable are on.
try {
  reset(cart, "total");
} catch (error) {
  console.log(error);
}
console.log("Initialized?", isInitialized(cart, "total"));
inspect(cart);
`,
  },
];
