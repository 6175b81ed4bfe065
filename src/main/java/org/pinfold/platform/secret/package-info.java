/** Bearer values, and encryption of what the database must not hold in the clear. */
@NullMarked
package org.pinfold.platform.secret;

import org.jspecify.annotations.NullMarked;
