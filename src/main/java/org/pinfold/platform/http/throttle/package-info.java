/** This node's own limits: load shedding, and rates for each IP address. */
@NullMarked
package org.pinfold.platform.http.throttle;

import org.jspecify.annotations.NullMarked;
