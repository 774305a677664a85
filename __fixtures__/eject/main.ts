import Default, { box, Cart, computed, count, fixed, from, GiftCart, keyed, names, shape } from "./shop.js";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if `value` has exactly that type, so `any` does not pass. */
const typed = <Expected>() => <T>(value: T, ..._proof: Same<T, Expected> extends true ? [] : [never]) => value;

const early = [...computed];
const cart = new GiftCart();
cart.items.push({ price: 2 });
cart.owner = "me";
box.height = 4;
box.grow();

export function refused() {
    // @ts-expect-error The getter form is read-only.
    box.label = "";
    // @ts-expect-error It is still private.
    cart.wrapping;
    // @ts-expect-error The setter has the getter's type.
    cart.total = "";
}

console.log(JSON.stringify([
    early,
    typed<number>()(from(1).tail.tail.head),
    typed<number>()(count(1).next.next.n),
    typed<number>()(box.area),
    typed<number>()(box.height),
    typed<string>()(box.label),
    await typed<Promise<"yes" | "no">>()(box.loaded),
    typed<number>()(box.scale(2)),
    typed<"fixed">()(fixed.kind),
    [fixed.size, shape.draw(1), shape.sides, keyed.other],
    typed<number>()(cart.total),
    await typed<Promise<string>>()(cart.receipt),
    typed<string>()(cart.owner),
    typed<string | undefined>()(cart.coupon),
    typed<number>()(cart.digits),
    typed<"open" | "closed">()(cart.mode),
    typed<string>()(cart.describe()),
    typed<never[]>()(Cart.empty.items),
    [...typed<string[]>()(names), typed<number>()(Default.answer)],
    computed,
]));
