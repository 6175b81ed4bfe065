/** BLS12-381 points and scalars, in the encodings that M-Pin uses on the wire. */
import { bls12_381 } from "@noble/curves/bls12-381.js";
import { bytesToNumberBE, hexToNumber } from "@noble/curves/utils.js";
import { sha256 } from "@noble/hashes/sha2.js";

const G1 = bls12_381.G1.Point;
const G2 = bls12_381.G2.Point;
const { Fp } = bls12_381.fields;

export const { Fr } = bls12_381.fields;
export type Point = typeof G1.BASE;

const hex48 = (value: bigint): string => value.toString(16).padStart(96, "0");

export function encodePoint(point: Point): string {
  const { x, y } = point.toAffine();
  return `04${hex48(x)}${hex48(y)}`;
}

/** Throws unless the point is canonical, on the curve, in the subgroup and not infinity. */
export function decodePoint(hex: string): Point {
  if (!/^04[0-9a-f]{192}$/i.test(hex)) throw new Error("Not an uncompressed BLS12-381 point");
  const point = G1.fromAffine({ x: hexToNumber(hex.slice(2, 98)), y: hexToNumber(hex.slice(98)) });
  if (point.is0()) throw new Error("The point at infinity is not allowed");
  point.assertValidity();
  return point;
}

/** The multiple of the G2 generator, with real parts before imaginary ones. */
export function encodeG2Multiple(scalar: bigint): string {
  // Doubling first leaves the generator behind, whose large table pays off only when reused.
  const { x, y } = G2.BASE.double().multiply(Fr.div(scalar, 2n)).toAffine();
  return [x.c0, x.c1, y.c0, y.c1].map(hex48).join("");
}

export function randomScalar(): bigint {
  return bytesToNumberBE(bls12_381.utils.randomSecretKey());
}

/** Milagro's `ECP.mapit`, which M-Pin fixed years before RFC 9380. Its input is public. */
export function hashToPoint(message: Uint8Array): Point {
  for (let x = bytesToNumberBE(sha256(message)); ; x++) {
    const y = evenY(x);
    if (y !== undefined) return G1.fromAffine({ x, y }).multiplyUnsafe(G1.CURVE().h);
  }
}

function evenY(x: bigint): bigint | undefined {
  try {
    const y = Fp.sqrt(Fp.add(Fp.pow(x, 3n), G1.CURVE().b));
    return y % 2n === 0n ? y : Fp.neg(y);
  } catch {
    // There is no root: this x is not on the curve.
    return undefined;
  }
}
