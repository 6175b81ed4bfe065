/** Projects' logos. */
@NullMarked
package org.pinfold.project.logo;

import org.jspecify.annotations.NullMarked;
