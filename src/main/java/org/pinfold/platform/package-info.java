/** What every feature stands on: settings, errors, time and the start of the server. */
@NullMarked
package org.pinfold.platform;

import org.jspecify.annotations.NullMarked;
