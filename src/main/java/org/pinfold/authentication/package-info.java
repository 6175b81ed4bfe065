/** Checking PINs: the two passes, what a right PIN earns, and signatures. */
@NullMarked
package org.pinfold.authentication;

import org.jspecify.annotations.NullMarked;
