/** What this node counts about itself, for Prometheus. */
@NullMarked
package org.pinfold.platform.metrics;

import org.jspecify.annotations.NullMarked;
