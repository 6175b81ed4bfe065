/** What a device authenticates with. */
@NullMarked
package org.pinfold.directory.credential;

import org.jspecify.annotations.NullMarked;
