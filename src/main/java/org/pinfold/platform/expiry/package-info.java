/** Deletes expired rows. */
@NullMarked
package org.pinfold.platform.expiry;

import org.jspecify.annotations.NullMarked;
