/** Single sign-on sessions, and the applications that took part in each. */
@NullMarked
package org.pinfold.signin.session;

import org.jspecify.annotations.NullMarked;
