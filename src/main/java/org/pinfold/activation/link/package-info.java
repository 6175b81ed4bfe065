/** The page that a verification link opens. */
@NullMarked
package org.pinfold.activation.link;

import org.jspecify.annotations.NullMarked;
