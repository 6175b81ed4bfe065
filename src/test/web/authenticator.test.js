import assert from "node:assert/strict";
import { test } from "node:test";
import { isAccessNumber } from "../../main/web/app/access-number";
import { accessIdIn } from "../../main/web/app/handoff";

test("an access number passes, and every single slip in it fails", () => {
  for (const number of ["1234560", "0000019"]) {
    assert.ok(isAccessNumber(number));
    for (let place = 0; place < 7; place++) {
      for (const digit of "0123456789".replace(number[place], "")) {
        assert.ok(!isAccessNumber([...number].with(place, digit).join("")));
      }
    }
  }
  assert.ok(!isAccessNumber("123456"));
});

test("only this project's own links yield an access ID", () => {
  const project = { url: "https://id.example.com/p/one" };
  const id = "0123456789abcdef".repeat(2);
  assert.equal(accessIdIn(`${project.url}/app#${id}`, project), id);
  assert.equal(accessIdIn(`${project.url}/app?source=camera#${id}`, project), id);
  for (const link of [
    `https://id.example.com/p/two/app#${id}`,
    `https://example.net/?${project.url}/app#${id}`,
    `${project.url}/app#1234560`,
    id,
  ]) {
    assert.equal(accessIdIn(link, project), undefined);
  }
});
