// A file whose only variables are made in a top-level hook, as with lazylet.

import assert from "node:assert/strict";
import { cleanUp, given } from "babel-plugin-lazy-properties/testing";
import { afterEach, beforeEach, test } from "./runner.js";

let $;
beforeEach(() => void ($ = given({ lazy rows: cleanUp([1], (rows) => rows.pop()) })));
afterEach(() => assert.deepEqual($.rows, [1]));

test("keeps its values for afterEach", () => assert.deepEqual($.rows, [1]));
