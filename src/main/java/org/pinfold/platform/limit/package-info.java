/** Bounds on how often something may happen, and on how long its rows stay. */
@NullMarked
package org.pinfold.platform.limit;

import org.jspecify.annotations.NullMarked;
