import assert from "node:assert/strict";
import { test } from "node:test";
import { isWeakPin } from "../../main/web/mpin/weak-pin";

test("repeats and runs are weak", () => {
  const repeats = ["0000", "1111", "1212", "12121", "777777", "121212", "483483"];
  const runs = ["0123", "1234", "4321", "7890", "0987", "56789", "654321", "1122", "332211"];
  for (const pin of [...repeats, ...runs]) assert.equal(isWeakPin(pin), true, pin);
});

test("a PIN that merely resembles a pattern is allowed", () => {
  for (const pin of ["4826", "1235", "1112", "1221", "1133", "12312", "123457", "0042"]) {
    assert.equal(isWeakPin(pin), false, pin);
  }
});

test("the rule takes under two in a hundred of the four-digit PINs", () => {
  const all = Array.from({ length: 10_000 }, (_, pin) => String(pin).padStart(4, "0"));
  assert.ok(all.filter(isWeakPin).length < 200);
});
