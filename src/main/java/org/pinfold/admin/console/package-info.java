/** Serves the console's page. */
@NullMarked
package org.pinfold.admin.console;

import org.jspecify.annotations.NullMarked;
