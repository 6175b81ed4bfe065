/** Sign-ins that wait for a device to complete them. */
@NullMarked
package org.pinfold.handoff;

import org.jspecify.annotations.NullMarked;
