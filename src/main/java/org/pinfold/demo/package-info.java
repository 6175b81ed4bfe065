/**
 * A small application that signs people in with Pinfold as any other would: by {@code mpad.js} and
 * {@code RelyingParty}. It exists only where {@code PINFOLD_DEMO} is set, as the launcher does.
 */
@NullMarked
package org.pinfold.demo;

import org.jspecify.annotations.NullMarked;
