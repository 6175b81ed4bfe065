/** HTTP calls with limits of time and size, for the server and the client jar alike. */
@NullMarked
package org.pinfold.transport;

import org.jspecify.annotations.NullMarked;
