/** Pages rendered on the server, and the scripts and styles that they load. */
@NullMarked
package org.pinfold.platform.page;

import org.jspecify.annotations.NullMarked;
