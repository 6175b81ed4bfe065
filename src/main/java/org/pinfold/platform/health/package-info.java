/** What a load balancer and a monitor ask of this node. */
@NullMarked
package org.pinfold.platform.health;

import org.jspecify.annotations.NullMarked;
