import assert from "node:assert/strict";
import { test } from "node:test";
import { currentView, openingView } from "../../main/web/authenticate/view";

const first = { userId: "first@example.com", enrolledAt: 100 };
const second = { userId: "second@example.com", enrolledAt: 50 };
const waitingForMail = { at: "mail", mail: { userId: "First@example.com", sentAt: 200 } };

test("a lone identity goes straight to its PIN, and several to the list", () => {
  assert.equal(openingView({}, [first]).userId, first.userId);
  assert.deepEqual(openingView({}, [first, second]), { at: "unlock", userId: undefined });
});

test("select_account shows the list even for a hinted, lone identity", () => {
  const page = { selectAccount: true, loginHint: first.userId };
  assert.deepEqual(openingView(page, [first]), { at: "unlock" });
});

test("a login hint picks its identity, or starts verification for it", () => {
  const page = { loginHint: "Second@Example.com" };
  assert.equal(openingView(page, [first, second]).userId, second.userId);
  assert.deepEqual(openingView(page, [first]), { at: "start", userId: page.loginHint });
});

test("an activation comes before stored identities and a remembered step", () => {
  const activation = { userId: first.userId, token: "token" };
  assert.deepEqual(openingView({ activation }, [first], waitingForMail), { at: "pin", activation });
});

test("a reload after starting afresh does not go back to the expired activation", () => {
  assert.equal(openingView({ activationExpired: true }, []).at, "expired");
  assert.equal(openingView({ activationExpired: true }, [], waitingForMail), waitingForMail);
});

test("waiting for mail ends only for an identity that is newer than the mail", () => {
  assert.equal(currentView(waitingForMail, [first]), waitingForMail);
  assert.equal(currentView(waitingForMail, [{ ...first, enrolledAt: 300 }]).at, "unlock");
});
