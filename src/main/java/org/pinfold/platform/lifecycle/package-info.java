/** The start of the server, its clock and its background tasks. */
@NullMarked
package org.pinfold.platform.lifecycle;

import org.jspecify.annotations.NullMarked;
