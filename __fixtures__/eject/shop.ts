// Every form of lazy member, in code that must pass the strictest checks once it is ejected.

export const computed: string[] = [];
function note<T>(name: string, value: T): T {
    computed.push(name);
    return value;
}

export interface Stream { head: number, tail: Stream }
export const from = (n: number): Stream => ({ head: n, lazy tail: from(n + 1) });
export const count = (n: number) => ({ n, lazy next: count(n + 1) });

export const box = {
    width: 2,
    lazy area: note("area", this.width * this.height),
    lazy height: this.width + 1, // declared later
    lazy label() {
        return `${this.area}
m²`;
    },
    lazy async loaded(): Promise<"yes" | "no"> { return "yes"; },
    lazy scale: (by: number) => by * this.width,
    grow() { this.area += 1; },
};

export const fixed = { kind: "fixed", lazy size: 3 } as const;
export const shape: { draw(at: number): string; sides: number[] } = { draw: (at) => at.toFixed(), lazy sides: [1] };
const key = "k" + "ey";
export const keyed = { lazy [key]: 1, lazy other: 2 };

export class Cart<T extends { price: number }> {
    /** The sum. */
    lazy total = note("total", this.items.reduce((sum, item) => sum + item.price, 0));
    items: T[] = [];

    protected lazy readonly tags: string[] = [];
    lazy format: (amount: number) => string = (amount) => amount.toFixed(this.#digits);
    lazy async receipt() {
        return this.format(this.total) + this.tags.join() + this.#notes.join() + (await this.#token);
    }
    lazy owner!: string;
    lazy readonly id!: number;
    lazy coupon?: string = undefined;
    lazy [key] = 0;
    static lazy empty = new Cart<never>();

    lazy #digits = 2;
    lazy #notes: string[] = [];
    lazy async #token() { return "!"; }
    lazy digits() { return this.#digits; }

    lazy mode(): "open" | "closed" { return "open"; }
    set mode(value) { computed.push(value); }
}

export class GiftCart extends Cart<{ price: number }> {
    override lazy total = super.total + 1;
    private lazy wrapping = "red";
    describe() { return this.wrapping; }
}

const Anonymous = class { lazy name = "anonymous"; };
export const names = [new Anonymous().name, Anonymous.name];
export default class { static lazy answer = 42; }
