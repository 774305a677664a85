// A heading, which stays first.

import { strict } from 'node:assert'

const one = { head: 1, /* first */ lazy tail: 1 + 2, last: 3 }

class Cart {
    items = [1, 2, 3]

    /** Keeps the indentation of its text. */
    lazy text = // Between the parts.
        String([
            `a
 b`,
        ]) // After the member.

    lazy cast = /** @type {number} */ (2)

    get total() {
        'use lazy'

        // About the sum.
        let sum = 0

        for (const item of this.items) {
            sum += item
        }
        return sum // At the end.
    }
}

const page = {
    get size() {
        'use lazy'
        return   1
    },
}

strict.ok(one)
const cart = new Cart()
console.log(JSON.stringify([one.tail, cart.text, cart.cast, cart.total, page.size]))
