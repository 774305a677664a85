export interface Line {
  price: number;
  quantity: number;
}

export class Invoice {
  /** Set when the invoice is sent. Reading it earlier throws. */
  lazy number!: string;

  lazy readonly net = this.lines.reduce(
    (sum, { price, quantity }) => sum + price * quantity,
    0,
  );

  constructor(
    private readonly lines: readonly Line[],
    private readonly fetchTaxRate: () => Promise<number>,
  ) {}

  lazy async gross() {
    return this.net * (1 + (await this.fetchTaxRate()));
  }
}
