import assert from "node:assert/strict";
import { test } from "node:test";
import { userPath } from "../../main/web/console/api";

test("a user's path is no other route, and holds no slash that a proxy would refuse", () => {
  assert.equal(userPath("first+tag@example.com"), "/users/first%2Btag%40example.com");
  assert.equal(userPath("import"), "/users/Import");
  assert.equal(userPath("a/b@example.com"), "/users/a%EF%BC%8Fb%40example.com");
});
