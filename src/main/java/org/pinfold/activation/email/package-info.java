/** Verification by a mailed link or code. */
@NullMarked
package org.pinfold.activation.email;

import org.jspecify.annotations.NullMarked;
