/** Each project's signing keys, their rotation and their withdrawal. */
@NullMarked
package org.pinfold.keys;

import org.jspecify.annotations.NullMarked;
