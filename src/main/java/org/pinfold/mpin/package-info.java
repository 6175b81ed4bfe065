/**
 * The mathematics of M-Pin on both curves, with no I/O. Start at {@link org.pinfold.mpin.Curve}: it
 * gives the server's side, {@link org.pinfold.mpin.MPin}, on which {@link org.pinfold.mpin.Prover}
 * builds the device's.
 */
@NullMarked
package org.pinfold.mpin;

import org.jspecify.annotations.NullMarked;
