// A heading, which stays first.

import { assignValue, finishRead, instanceMember, lazy, lazyGetters, startRead } from './lazy.mjs';
import { strict } from 'node:assert'

const one = /*#__PURE__*/lazy({
    head: 1,
    get /* first */ tail() {
        return 1 + 2;
    },
    last: 3
}, 'tail')

class Cart {
    static #_text = /*#__PURE__*/instanceMember(this, 'text');
    static #_cast = /*#__PURE__*/instanceMember(this, 'cast');
    static #_total = /*#__PURE__*/instanceMember(this, 'total');

    items = [1, 2, 3]

    /** Keeps the indentation of its text. */
    get text() {
        const _read = startRead(Cart.#_text, this);
        if (_read.hasValue) return _read.value;
        try {
            // Between the parts.
            return finishRead(_read, String([
                `a
 b`,
            ]));
        } finally {
            _read.reading = void 0;
        }
    } // After the member.

    set text(_value) {
        assignValue(Cart.#_text, this, _value);
    }

    get cast() {
        const _read = startRead(Cart.#_cast, this);
        if (_read.hasValue) return _read.value;
        try {
            return finishRead(_read, /** @type {number} */ (2));
        } finally {
            _read.reading = void 0;
        }
    }

    set cast(_value) {
        assignValue(Cart.#_cast, this, _value);
    }

    get total() {
        const _read = startRead(Cart.#_total, this);
        if (_read.hasValue) return _read.value;
        try {
            // About the sum.
            let sum = 0

            for (const item of this.items) {
                sum += item
            }
            return finishRead(_read, sum); // At the end.
        } finally {
            _read.reading = void 0;
        }
    }
}

const page = /*#__PURE__*/lazyGetters({
    get size() {
        return   1
    },
}, ['size'])

strict.ok(one)
const cart = new Cart()
console.log(JSON.stringify([one.tail, cart.text, cart.cast, cart.total, page.size]))
