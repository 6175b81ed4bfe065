/** Checks M-Pin proofs: the two passes, and signatures. */
@NullMarked
package org.pinfold.authentication.mpin;

import org.jspecify.annotations.NullMarked;
