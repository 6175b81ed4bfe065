/** How the client jar reaches a server. */
@NullMarked
package org.pinfold.client.http;

import org.jspecify.annotations.NullMarked;
