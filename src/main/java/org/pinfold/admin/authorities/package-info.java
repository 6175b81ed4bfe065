/** Sets of authorities, and the servers that an authority serves. */
@NullMarked
package org.pinfold.admin.authorities;

import org.jspecify.annotations.NullMarked;
