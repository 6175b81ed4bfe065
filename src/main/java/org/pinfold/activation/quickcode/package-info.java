/** Verification by a code from a device that is already enrolled. */
@NullMarked
package org.pinfold.activation.quickcode;

import org.jspecify.annotations.NullMarked;
