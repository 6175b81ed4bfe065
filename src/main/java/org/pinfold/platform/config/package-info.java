/** The server's settings, read from the environment. */
@NullMarked
package org.pinfold.platform.config;

import org.jspecify.annotations.NullMarked;
