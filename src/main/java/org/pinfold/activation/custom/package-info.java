/** Verification by the application's own back end. */
@NullMarked
package org.pinfold.activation.custom;

import org.jspecify.annotations.NullMarked;
