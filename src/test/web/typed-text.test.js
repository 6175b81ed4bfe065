import assert from "node:assert/strict";
import { test } from "node:test";
import { sameUser } from "../../main/web/device/user-id";
import { digitsOf } from "../../main/web/ui/digits";

test("a code keeps its digits however it was typed or pasted", () => {
  for (const typed of [
    "012 389",
    " 012-389\n",
    "Code: 012389.",
    "０１２３８９",
    "٠١٢٣٨٩",
    "०१२३८९",
  ]) {
    assert.equal(digitsOf(typed), "012389", typed);
  }
});

test("case, spaces, Unicode form and punycode do not make another user", () => {
  assert.ok(sameUser(" First@Example.COM ", "first@example.com"));
  assert.ok(sameUser("cafe\u0301@example.com", "caf\u00e9@example.com"));
  assert.ok(sameUser("first@bücher.example", "first@xn--bcher-kva.example"));
});

test("tags and leading zeros do make another user", () => {
  assert.ok(!sameUser("first+tag@example.com", "first@example.com"));
  assert.ok(!sameUser("007", "7"));
});
