/** A project's users and their devices, with each device's count of wrong PINs. */
@NullMarked
package org.pinfold.directory;

import org.jspecify.annotations.NullMarked;
