/** A project's users, groups and devices. */
@NullMarked
package org.pinfold.directory;

import org.jspecify.annotations.NullMarked;
