package org.pinfold.mpin;

import org.jspecify.annotations.Nullable;

/**
 * A device's claim to know its token and PIN.
 *
 * @param identity A, or A + T where there is a time permit
 * @param publicKey the key stored at enrolment, or null in the classic dialect
 * @param commitment C, sent as {@code U} or {@code UT}
 * @param challenge y
 * @param answer V
 */
public record Proof(
    G1 identity, @Nullable G2 publicKey, G1 commitment, Scalar challenge, G1 answer) {}
