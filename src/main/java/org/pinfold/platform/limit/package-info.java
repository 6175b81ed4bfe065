/** Rate limits that hold across nodes. */
@NullMarked
package org.pinfold.platform.limit;

import org.jspecify.annotations.NullMarked;
