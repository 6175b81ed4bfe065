/** Formatting for pages, mail and messages. */
@NullMarked
package org.pinfold.platform.text;

import org.jspecify.annotations.NullMarked;
