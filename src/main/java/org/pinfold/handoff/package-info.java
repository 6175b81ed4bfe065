/** Sign-ins and signatures that wait for a device, and the ways in which a phone reaches them. */
@NullMarked
package org.pinfold.handoff;

import org.jspecify.annotations.NullMarked;
