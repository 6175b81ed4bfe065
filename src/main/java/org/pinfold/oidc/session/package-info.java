/** Single sign-on: which browser is signed in as whom, and the cookies that say so. */
@NullMarked
package org.pinfold.oidc.session;

import org.jspecify.annotations.NullMarked;
