/** Reading and checking what a request brings. */
@NullMarked
package org.pinfold.platform.input;

import org.jspecify.annotations.NullMarked;
