/** Signing keys and the master key. */
@NullMarked
package org.pinfold.admin.keys;

import org.jspecify.annotations.NullMarked;
