// Each initializer announces itself, so the output shows what is computed, and when.

function computing(name, value) {
  console.log(`    computing ${name}`);
  return value;
}

function show(code, read) {
  console.log(`> ${code}`);
  console.log(`  ${read()}`);
}

class Invoice {
  static lazy money = computing(
    "the currency format",
    new Intl.NumberFormat("en", { style: "currency", currency: "EUR" }),
  );

  constructor(items) {
    this.items = items;
    Object.freeze(this);
  }

  lazy net = computing(
    "net",
    this.items.reduce((sum, { price, count }) => sum + price * count, 0),
  );
  lazy total = computing("total", this.net * 1.2);

  lazy label() {
    return computing("label", `${this.items.length} items, ${Invoice.money.format(this.total)}`);
  }
}

// An endless list of instalments, of which only those that are read ever exist.
const instalments = (month, owed) => ({
  month,
  owed,
  lazy next: computing(`month ${month + 1}`, instalments(month + 1, owed / 2)),
});

const invoice = new Invoice([
  { price: 40, count: 2 },
  { price: 20, count: 1 },
]);
console.log("The invoice exists, and nothing is computed yet.");

show("invoice.net", () => invoice.net);
show("invoice.label", () => invoice.label);
show("invoice.label, again", () => invoice.label);

const plan = instalments(1, invoice.total);
show("plan.next.next.owed", () => plan.next.next.owed);
show("plan.next.owed", () => plan.next.owed);
