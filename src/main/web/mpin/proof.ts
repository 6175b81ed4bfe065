/** The device's side of M-Pin. Values are hex, and nothing here does I/O. */
import { bytesToHex, hexToBytes, hexToNumber } from "@noble/curves/utils.js";
import { sha256 } from "@noble/hashes/sha2.js";
import {
  decodePoint,
  encodeG2Multiple,
  encodePoint,
  Fr,
  hashToPoint,
  type Point,
  randomScalar,
} from "./curve";

/** What the server also knows of a device. */
export interface PublicIdentity {
  mpinId: string;
  publicKey: string;
}

/** The key that keeps the authorities, even together, from computing a device's token. */
export interface DeviceKey {
  secret: bigint;
  publicKey: string;
}

export interface Proof {
  /** U, for pass 1. */
  commitment: string;
  /** V, for pass 2. */
  answer(challenge: string): string;
}

export function generateDeviceKey(): DeviceKey {
  const secret = randomScalar();
  return { secret, publicKey: encodeG2Multiple(Fr.inv(secret)) };
}

export function identityPoint({ mpinId, publicKey }: PublicIdentity): Point {
  return hashToPoint(hexToBytes(mpinId + publicKey));
}

/** token = z·(s₁ + s₂)·A − pin·A */
export function extractToken(
  mpinId: string,
  key: DeviceKey,
  shares: string[],
  pin: string,
): string {
  const clientSecret = shares.map(decodePoint).reduce((sum, share) => sum.add(share));
  const identity = identityPoint({ mpinId, publicKey: key.publicKey });
  return encodePoint(clientSecret.multiply(key.secret).subtract(timesPin(identity, pin)));
}

/** U = x·A, then V = −(x + y)·(token + pin·A) */
export function beginProof(device: PublicIdentity, token: string, pin: string): Proof {
  const identity = identityPoint(device);
  const secret = decodePoint(token).add(timesPin(identity, pin));
  const x = randomScalar();
  let answered = false;
  return {
    commitment: encodePoint(identity.multiply(x)),
    answer(challenge) {
      // Two answers for one commitment would give the secret away.
      if (answered) throw new Error("A commitment answers only one challenge");
      answered = true;
      return encodePoint(secret.multiply(Fr.create(x + hexToNumber(challenge))).negate());
    },
  };
}

/** A proof whose challenge is y = SHA-256(timestamp as 4 bytes ‖ U ‖ hash). */
export function signHash(proof: Proof, hash: string, timestamp: number): { u: string; v: string } {
  const signed = timestamp.toString(16).padStart(8, "0") + proof.commitment + hash;
  return { u: proof.commitment, v: proof.answer(bytesToHex(sha256(hexToBytes(signed)))) };
}

function timesPin(point: Point, pin: string): Point {
  // The constant-time multiplication refuses zero, and 0000 is a PIN.
  return point.multiply(BigInt(pin) + 1n).subtract(point);
}
