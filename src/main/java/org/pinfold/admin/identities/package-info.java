/** Identity documents. */
@NullMarked
package org.pinfold.admin.identities;

import org.jspecify.annotations.NullMarked;
