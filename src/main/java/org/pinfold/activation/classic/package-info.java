/** Enrolment of a classic app, which waits for its mailed link to be confirmed. */
@NullMarked
package org.pinfold.activation.classic;

import org.jspecify.annotations.NullMarked;
