import assert from "node:assert/strict";
import { cleanUp, given } from "babel-plugin-lazy-properties/testing";
import { test } from "./runner.js";

const $ = given({ lazy socket: cleanUp(1, () => Promise.reject(new Error("left open"))), role: "user" });

test("makes a value", () => assert.equal($.socket, 1));
test("the next test is not blamed", () => assert.equal($.role, "user"));
