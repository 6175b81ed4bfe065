import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { bls12_381 } from "@noble/curves/bls12-381.js";
import { decodePoint, encodeG2Multiple, encodePoint, Fr } from "../../main/web/mpin/curve";
import {
  beginProof,
  extractToken,
  generateDeviceKey,
  identityPoint,
} from "../../main/web/mpin/proof";

const vectors = JSON.parse(readFileSync("src/test/resources/vectors/mpin.json", "utf8"));
const curve = vectors.curves.BLS381;
const cases = vectors.cases.filter((each) => each.curve === "BLS381" && each.kind !== "classic");
const scalar = (hex) => BigInt(`0x${hex}`);
const masterShares = curve.masterShares.map(scalar);
const [{ mpinId, y }] = cases;

function g2(hex) {
  const [x0, x1, y0, y1] = hex.match(/.{96}/g).map(scalar);
  return bls12_381.G2.Point.fromAffine({ x: { c0: x0, c1: x1 }, y: { c0: y0, c1: y1 } });
}

/** The server's check: e(V, publicKey) · e(U + y·A, S) = 1. */
function accepts(exchange) {
  const { Fp12 } = bls12_381.fields;
  const challenged = identityPoint(exchange).multiply(scalar(exchange.y));
  const product = bls12_381.pairingBatch([
    { g1: decodePoint(exchange.V), g2: g2(exchange.publicKey) },
    { g1: decodePoint(exchange.U).add(challenged), g2: g2(curve.serverSecret) },
  ]);
  return Fp12.eql(product, Fp12.ONE);
}

function enrol(pin) {
  const key = generateDeviceKey();
  const identity = { mpinId, publicKey: key.publicKey };
  const shares = masterShares.map((share) => encodePoint(identityPoint(identity).multiply(share)));
  return { identity, token: extractToken(mpinId, key, shares, pin) };
}

function signsIn({ identity, token }, pin) {
  const proof = beginProof(identity, token, pin);
  return accepts({ ...identity, y, U: proof.commitment, V: proof.answer(y) });
}

test("identities map to the points that another client computed", () => {
  assert.ok(cases.length > 0);
  for (const each of cases) assert.equal(encodePoint(identityPoint(each)), each.identityPoint);
});

test("recorded exchanges give their stated results", () => {
  for (const each of cases) assert.equal(accepts(each), each.accept);
});

test("G2 points are encoded as the server encodes them", () => {
  assert.equal(encodeG2Multiple(1n), curve.generatorG2);
  assert.equal(encodeG2Multiple(Fr.add(...masterShares)), curve.serverSecret);
});

for (const pin of ["4826", "0000", "0042", "999999"]) {
  test(`a token made with ${pin} proves that PIN and no other`, () => {
    const device = enrol(pin);
    assert.equal(signsIn(device, pin), true);
    assert.equal(signsIn(device, "4827"), false);
  });
}

test("every proof has a fresh commitment, which answers one challenge", () => {
  const { identity, token } = enrol("4826");
  const proof = beginProof(identity, token, "4826");
  assert.notEqual(proof.commitment, beginProof(identity, token, "4826").commitment);
  proof.answer(y);
  assert.throws(() => proof.answer("01"), /only one challenge/);
});

for (const { why, point } of vectors.refuse.filter((p) => p.curve + p.group === "BLS381G1")) {
  test(`an authority's share is refused when it is ${why}`, () => {
    const shares = [cases[0].clientSecretShares[0], point];
    assert.throws(() => extractToken(mpinId, generateDeviceKey(), shares, "4826"));
  });
}
