/** The back ends that call Pinfold with credentials, and what they have issued. */
@NullMarked
package org.pinfold.application.backend;

import org.jspecify.annotations.NullMarked;
