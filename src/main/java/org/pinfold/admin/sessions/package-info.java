/** Single sign-on sessions. */
@NullMarked
package org.pinfold.admin.sessions;

import org.jspecify.annotations.NullMarked;
