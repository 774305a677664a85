import assert from "node:assert/strict";
import { test } from "node:test";
import { Invoice } from "../dist/invoice.js";
import { countFrom } from "../dist/stream.js";

test("an endless stream is computed as far as it is read", () => {
  const numbers = countFrom(1);
  assert.equal(numbers.tail.tail.head, 3);
  assert.equal(numbers.tail, numbers.tail);
});

test("the tax rate is fetched on the first read, and only then", async () => {
  let fetches = 0;
  const invoice = new Invoice([{ price: 4, quantity: 2 }], async () => {
    fetches++;
    return 0.25;
  });
  assert.equal(fetches, 0);
  assert.deepEqual([await invoice.gross, await invoice.gross], [10, 10]);
  assert.equal(fetches, 1);
});

test("an invoice has no number until it is given one", () => {
  const invoice = new Invoice([], async () => 0);
  assert.throws(() => invoice.number, ReferenceError);
  invoice.number = "A-1";
  assert.equal(invoice.number, "A-1");
});
