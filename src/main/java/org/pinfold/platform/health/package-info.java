/** What a load balancer asks before it sends requests to this node. */
@NullMarked
package org.pinfold.platform.health;

import org.jspecify.annotations.NullMarked;
