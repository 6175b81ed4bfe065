/** What features share in their use of JPA. */
@NullMarked
package org.pinfold.platform.persistence;

import org.jspecify.annotations.NullMarked;
