/** The console's administrators. */
@NullMarked
package org.pinfold.admin.administrators;

import org.jspecify.annotations.NullMarked;
