/** The authorization endpoint: from OAuth parameters to a sign-in request, and back. */
@NullMarked
package org.pinfold.oidc.authorize;

import org.jspecify.annotations.NullMarked;
